#include "shell/code_argument.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include <codomata/codes/integer/codec.hpp>
#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/source.hpp>

#include "core/src/strings.hpp"
#include "shell/att_arguments.hpp"

namespace codomata::cli {
namespace {

Alphabet named_channel(std::string_view letters) {
  const std::size_t comma = letters.find(',', 1);
  if (std::ranges::any_of(letters, is_space) || comma < letters.size() - 1)
    throw InputError("--alphabet takes the letters side by side, as in 012; a comma that is one goes last");
  Alphabet channel = Alphabet::of_characters(letters);
  if (channel.size() < 2) throw InputError("--alphabet needs at least two letters");
  return channel;
}

}  // namespace

const Catalogue& catalogue() {
  static const Catalogue all = [] {
    Catalogue codes = standard_catalogue();
    add_encoders(codes);
    return codes;
  }();
  return all;
}

Parameters code_parameters() {
  const Parameters own{
      {"CODE", "", "A file, a built-in name, words such as 0,01,11 or a=0,b=01, or regex:PATTERN"},
      {"--alphabet", "LETTERS", "The channel's letters in order, if not just those that occur"},
      sign_option(),
      {"--offset", "N", "Add N to each value of an integer code: with 1, gamma starts at 0"},
      {"--source", "SOURCE",
       "Only these messages: an AT&T automaton, a matrix, forbid:AB,CD or regex:PATTERN"},
  };
  return own + att_reading_parameters();
}

Parameter sign_option() {
  Parameter option{"--signed", "MAPPING", "Give an integer code signed values, from its first word on"};
  for (const SignMapping mapping : all_sign_mappings) option.choices.emplace_back(name_of(mapping));
  return option;
}

IntegerOptions integer_options(const Arguments& arguments) {
  IntegerOptions options;
  for (const SignMapping mapping : all_sign_mappings) {
    if (arguments.text("--signed") == name_of(mapping)) options.sign = mapping;
  }
  if (const auto text = arguments.text("--offset")) {
    const auto offset = to_integer(*text);
    if (!offset || *offset < INT64_MIN || *offset > INT64_MAX) {
      throw InputError("--offset must be an integer from -2^63 to 2^63 - 1, not " + in_quotes(*text));
    }
    options.offset = static_cast<std::int64_t>(*offset);
  }
  return options;
}

void refuse_shared_standard_input(const Arguments& arguments, std::vector<std::string> others) {
  for (const char* name : {"CODE", "--source", "--weights", "--constraint"})
    others.push_back(arguments.text(name).value_or(""));
  if (std::ranges::count(others, "-") > 1)
    throw InputError("only one input can be standard input; put the other in a file");
}

std::unique_ptr<Codec> load_codec(const Arguments& arguments, Assumptions assumptions) {
  refuse_shared_standard_input(arguments);
  const std::string definition = arguments.text("CODE").value();
  if (std::error_code ignored; is_constraint_form(definition) && !definition.starts_with("regex:") &&
                               !std::filesystem::exists(definition, ignored))
    throw InputError(in_quotes(definition) +
                     " is a constraint, not a code; `codomata design` makes a code for it");
  LoadOptions options{
      .limits = arguments.limits(), .integers = integer_options(arguments), .att = att_options(arguments)};
  if (assumptions == Assumptions::noted) options.att.on_note = nullptr;
  if (const auto letters = arguments.text("--alphabet")) options.channel = named_channel(*letters);
  std::unique_ptr<Codec> codec = catalogue().load(definition, options);
  const auto is_named = [&](const Family& family) {
    return family.name == definition.substr(0, definition.find(':'));
  };
  if (std::error_code ignored; std::filesystem::is_regular_file(definition, ignored) &&
                               std::ranges::any_of(catalogue().families(), is_named))
    tell(fmt::format("{} is read as the built-in code; the file of that name is {}", in_quotes(definition),
                     in_quotes("./" + definition)));
  if (options.channel && codec->channel() != *options.channel) {
    throw InputError("--alphabet is for tables and regular expressions; this code has its own letters");
  }
  if ((options.integers.sign || options.integers.offset) &&
      dynamic_cast<const IntegerCodec*>(codec.get()) == nullptr) {
    throw InputError("--signed and --offset are for integer codes");
  }
  const auto source = arguments.text("--source");
  if (!source) return codec;
  if (dynamic_cast<const GraphCodec*>(codec.get()) == nullptr ||
      codec->code().symbol_kind() != SymbolKind::letters) {
    throw InputError("--source is for tables, whose symbols have names");
  }
  std::vector<std::string> notes = codec->notes();
  if (assumptions == Assumptions::noted)
    options.att.on_note = [&](const std::string& note) { notes.push_back(note); };
  std::ranges::for_each(source_notes(*source, codec->code().symbols()), options.att.on_note);
  const Automaton messages = load_source_with(options.att, *source, codec->code().symbols(), options.limits);
  return std::make_unique<GraphCodec>(restrict_to_source(codec->code(), messages, options.limits),
                                      std::move(notes));
}

Parameter output_option() { return {"-o", "FILE", "Write there, and replace the file only on success"}; }

}  // namespace codomata::cli
