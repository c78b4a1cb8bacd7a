#include "shell/code_argument.hpp"

#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/constrained/source.hpp>

namespace codomata::cli {

const Catalogue& catalogue() {
  static const Catalogue all = [] {
    Catalogue codes = standard_catalogue();
    add_encoders(codes);
    return codes;
  }();
  return all;
}

Parameters code_parameters() {
  return {
      {"CODE", "", "A file, a built-in name, words such as 0,01,11 or a=0,b=01, or regex:PATTERN"},
      {"--alphabet", "LETTERS", "The channel's letters in order, if not just those that occur"},
      {"--source", "FILE", "Only these messages: an AT&T automaton, a matrix, forbid:AB,CD or regex:PATTERN"},
  };
}

std::unique_ptr<Codec> load_codec(const Arguments& arguments) {
  LoadOptions options{.limits = arguments.limits()};
  if (const auto letters = arguments.text("--alphabet")) {
    options.channel = Alphabet::of_characters(*letters);
    if (options.channel->size() < 2) throw InputError("--alphabet needs at least two letters");
  }
  std::unique_ptr<Codec> codec = catalogue().load(arguments.text("CODE").value(), options);
  if (options.channel && codec->channel() != *options.channel) {
    throw InputError("--alphabet is for tables and regular expressions; this code has its own letters");
  }
  const auto source = arguments.text("--source");
  if (!source) return codec;
  if (dynamic_cast<const GraphCodec*>(codec.get()) == nullptr ||
      codec->code().symbol_kind() != SymbolKind::letters) {
    throw InputError("--source is for tables, whose symbols have names");
  }
  const Automaton messages = load_source(*source, codec->code().source(), options.limits);
  return std::make_unique<GraphCodec>(restrict_to_source(codec->code(), messages, options.limits),
                                      codec->notes());
}

Parameter output_option() { return {"-o", "FILE", "Write there, and replace the file only on success"}; }

}  // namespace codomata::cli
