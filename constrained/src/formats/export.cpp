#include <codomata/automata/compose.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/constrained/export.hpp>

#include "encoders/padding.hpp"

namespace codomata {

void EncoderCodec::write_definition(std::ostream& out, const Limits& /*limits*/) const {
  write_encoder(out, encoder_);
}

void EncoderCodec::export_c(std::ostream& out, SymbolForm /*form*/, const SourceName& name,
                            const Limits& limits) const {
  const Transducer blocks = trim(remove_empty_inputs(encoder_graph(code()), limits));
  const std::size_t block_bits = blocks.block_length().value();
  const Transducer whole_bytes =
      8 % block_bits == 0 ? blocks : compose(padding_machine(block_bits), blocks, limits);
  write_c(out, whole_bytes, PlainKind::bits, name, limits);
}

Circuit EncoderCodec::export_circuit(SymbolForm /*form*/, const Limits& limits) const {
  Circuit result{encoder_graph(code()), PlainKind::bits};
  if (const auto* fixed = std::get_if<FixedRateEncoder>(&encoder_)) {
    if (const auto window = sliding_window(*fixed, limits))
      result.window = {window->memory, tail_length(*fixed, limits)};
  }
  return result;
}

void write_c(std::ostream& out, const Codec& codec, SymbolForm form, const SourceName& name,
             const Limits& limits) {
  codec.export_c(out, form, name, limits);
}

Circuit circuit(const Codec& codec, SymbolForm form, const Limits& limits) {
  return codec.export_circuit(form, limits);
}

}  // namespace codomata
