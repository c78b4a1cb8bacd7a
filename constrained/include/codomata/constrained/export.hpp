// Any codec as C and Verilog, and encoders back from AT&T text.
#pragma once

#include <codomata/codes/export.hpp>
#include <codomata/constrained/encoder_codec.hpp>

namespace codomata {

/// What `export --to c` writes. The symbols of an EncoderCodec are bytes whatever `form` is, with the
/// padding and the tail of its streams. Throws as code() does, and as write_c() does for a code.
void write_c(std::ostream& out, const Codec& codec, SymbolForm form, const SourceName& name,
             const Limits& limits = {});

/// What `export --to verilog` gives to write_verilog(). An EncoderCodec reads blocks, sends the tail after
/// the last, and has a sliding-block decoder if there is one. Throws as code() does.
[[nodiscard]] Circuit circuit(const Codec& codec, SymbolForm form = SymbolForm::tokens,
                              const Limits& limits = {});

/// read_att_codec(), but a machine that is exactly an encoder of bits with its tail becomes an EncoderCodec.
[[nodiscard]] std::unique_ptr<Codec> read_att_encoder(const Text& text, const LoadOptions& options = {});

}  // namespace codomata
