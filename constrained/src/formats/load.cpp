#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include <codomata/constrained/load.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/source.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

AnyCode heeding_all(std::unique_ptr<Codec> codec, const LoadOptions& options) {
  AnyCode code(std::move(codec), options.limits);
  if (options.channel && code.codec().channel() != *options.channel)
    throw InputError("`alphabet` is for tables and regular expressions; this code has its own letters");
  if (code.integers() != nullptr) return code;
  if (options.integers.sign || options.integers.offset)
    throw InputError("`signed` and `offset` are for integer codes");
  if (options.integers.unary || options.integers.lenient)
    throw InputError("`unary` and `lenient` are for integer codes");
  return code;
}

const Alphabet& named_symbols(const AnyCode& table) {
  if (table.codec().is_only_its_graph() && table.graph().symbol_kind() == SymbolKind::letters)
    return table.graph().symbols();
  throw InputError("`source` is for tables, whose symbols have names");
}

AnyCode restricted(const AnyCode& table, const Automaton& source, std::vector<std::string> notes) {
  const Code code = restrict_to_source(table.graph(), source, table.limits());
  return {std::make_shared<GraphCodec>(code, std::move(notes)), table.limits()};
}

}  // namespace

const Catalogue& full_catalogue() {
  static const Catalogue all = [] {
    Catalogue codes = standard_catalogue();
    add_encoders(codes);
    return codes;
  }();
  return all;
}

AnyCode load(std::string_view definition, const LoadOptions& options) {
  std::error_code ignored;
  if (is_constraint_form(definition) && !definition.starts_with("regex:") &&
      !std::filesystem::exists(definition, ignored))
    throw InputError(in_quotes(definition) + " is a constraint, not a code; design makes a code for it");
  const bool is_built_in = std::ranges::count(full_catalogue().families(),
                                              definition.substr(0, definition.find(':')), &Family::name) > 0;
  if (options.on_warning && is_built_in && std::filesystem::is_regular_file(definition, ignored)) {
    options.on_warning(fmt::format("{} is read as the built-in code; the file of that name is {}",
                                   in_quotes(definition), in_quotes(fmt::format("./{}", definition))));
  }
  return heeding_all(full_catalogue().load(definition, options), options);
}

AnyCode read_code(const Text& text, const LoadOptions& options) {
  return heeding_all(full_catalogue().read(text, options), options);
}

AnyCode with_source(const AnyCode& table, const Automaton& source) {
  static_cast<void>(named_symbols(table));
  return restricted(table, source, table.codec().notes());
}

AnyCode with_source(const AnyCode& table, std::string_view source, AttOptions att) {
  const Alphabet& symbols = named_symbols(table);
  std::vector<std::string> notes = table.codec().notes();
  att.on_note = [&notes, tell = att.on_note](const std::string& note) {
    notes.push_back(note);
    if (tell) tell(note);
  };
  std::ranges::for_each(source_notes(source, symbols), att.on_note);
  const Automaton messages = load_source_with(att, source, symbols, table.limits());
  return restricted(table, messages, std::move(notes));
}

AnyCode with_data_bit_order(const AnyCode& encoder, BitOrder order) {
  const EncoderCodec* const codec = encoder_of(encoder);
  if (codec == nullptr) throw InputError("`data-bit-order` is for channel encoders");
  return {codec->with_data_order(order), encoder.limits()};
}

AnyCode encoder_code(AnyEncoder encoder, const Limits& limits) {
  return {std::make_shared<EncoderCodec>(std::move(encoder), limits), limits};
}

const EncoderCodec* encoder_of(const AnyCode& code) {
  return dynamic_cast<const EncoderCodec*>(&code.codec());
}

}  // namespace codomata
