#include <algorithm>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/codes/att_code.hpp>
#include <codomata/codes/export.hpp>
#include <codomata/core/detail/strings.hpp>

#include "symbol_numbers.hpp"

namespace codomata {
namespace {

Transducer copier_of(const Alphabet& alphabet) {
  TransducerBuilder builder(alphabet, alphabet);
  const StateId root = builder.add_root();
  for (Letter letter = 0; letter < alphabet.size(); ++letter) builder.add_edge(root, root, letter, letter);
  return std::move(builder).build();
}

std::pair<Transducer, PlainKind> numbered_encoder(const Code& code, SymbolForm form, const Limits& limits) {
  if (code.symbol_kind() == SymbolKind::numbers)
    throw InputError("an integer code can be exported only as C or AT&T text");
  if (form == SymbolForm::chars) throw InputError("generated code takes symbols as numbers or as bytes");
  if (form == SymbolForm::bytes && code.symbol_kind() == SymbolKind::words) {
    throw InputError("the symbols of a set of words are no bytes");
  }
  const auto count =
      form == SymbolForm::bytes ? std::optional<std::size_t>(256) : numbers_needed(code.symbols());
  if (!count) return {encoder_graph(code), PlainKind::names};
  const Transducer encoder = compose(copier_of(Alphabet::numbers(*count)), encoder_graph(code), limits);
  if (encoder.edge_count() == 0) throw InputError("no symbol of the code is a byte, a number from 0 to 255");
  return {encoder, PlainKind::numbers};
}

}  // namespace

void write_c(std::ostream& out, const Code& code, SymbolForm form, const SourceName& name,
             const Limits& limits) {
  const auto [encoder, plain] = numbered_encoder(code, form, limits);
  write_c(out, encoder, plain, name, limits);
}

Circuit circuit(const Code& code, SymbolForm form, const Limits& limits) {
  const auto [encoder, plain] = numbered_encoder(code, form, limits);
  const bool is_block_code = code.is_table() && code.graph().block_length();
  return {encoder, plain, is_block_code ? std::optional(Window{}) : std::nullopt};
}

void Codec::write_definition(std::ostream& out, const Limits& limits) const {
  if (!code().is_table() && directives().empty()) return write_att(out, att_machine(code(), limits));
  write_rows(out, *this, {}, limits);
}

void Codec::export_c(std::ostream& out, SymbolForm form, const SourceName& name, const Limits& limits) const {
  write_c(out, code(), form, name, limits);
}

Circuit Codec::export_circuit(SymbolForm form, const Limits& limits) const {
  return circuit(code(), form, limits);
}

void IntegerCodec::write_definition(std::ostream& out, const Limits& limits) const {
  if (sign_ || offset_ != 0) throw InputError("no file records the sign or the offset of " + name_);
  Codec::write_definition(out, limits);
}

void IntegerCodec::export_c(std::ostream& out, SymbolForm form, const SourceName& name,
                            const Limits& limits) const {
  if (form != SymbolForm::tokens) throw InputError("in C, an integer code takes 64-bit symbols");
  write_c(out, *this, name, limits);
}

}  // namespace codomata
