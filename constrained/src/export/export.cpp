#include <codomata/automata/compose.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/constrained/export.hpp>

#include "encoders/padding.hpp"

namespace codomata {
namespace {

// The machine that reads the bits of whole bytes.
Transducer encoder_of_bytes(const EncoderCodec& codec, const Limits& limits) {
  const Transducer blocks = trim(remove_empty_inputs(encoder_graph(codec.code()), limits));
  const std::size_t block_bits = blocks.block_length().value();
  return 8 % block_bits == 0 ? blocks : compose(padding_machine(block_bits), blocks, limits);
}

}  // namespace

void write_c(std::ostream& out, const Codec& codec, SymbolForm form, const SourceName& name,
             const Limits& limits) {
  if (const auto* encoder = dynamic_cast<const EncoderCodec*>(&codec)) {
    write_c(out, encoder_of_bytes(*encoder, limits), PlainKind::bits, name, limits);
  } else if (const auto* integers = dynamic_cast<const IntegerCodec*>(&codec)) {
    if (form != SymbolForm::tokens) throw InputError("in C, an integer code takes 64-bit symbols");
    write_c(out, *integers, name, limits);
  } else {
    write_c(out, codec.code(), form, name, limits);
  }
}

Circuit circuit(const Codec& codec, SymbolForm form, const Limits& limits) {
  const auto* encoder = dynamic_cast<const EncoderCodec*>(&codec);
  if (encoder == nullptr) return circuit(codec.code(), form, limits);
  Circuit result{encoder_graph(codec.code()), PlainKind::bits};
  if (const auto* fixed = std::get_if<FixedRateEncoder>(&encoder->definition())) {
    if (const auto window = sliding_window(*fixed, limits))
      result.window = {window->memory, tail_length(*fixed, limits)};
  }
  return result;
}

}  // namespace codomata
