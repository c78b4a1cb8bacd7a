// Encoders for other tools, and back from AT&T text.
#pragma once

#include <codomata/codes/export.hpp>
#include <codomata/constrained/encoder_codec.hpp>

namespace codomata {

/// Its symbols are bytes, with the padding and the tail of the codec's streams. Its decoder stops at
/// the first error. Throws as code() does, and as c_program() does for a machine.
[[nodiscard]] CProgram c_program(const EncoderCodec& codec, const Limits& limits = {});

/// It reads blocks, sends the tail after the last, and has a sliding-block decoder if there is one.
/// Throws as code() does.
[[nodiscard]] Circuit circuit(const EncoderCodec& codec, const Limits& limits = {});

/// read_att_codec(), but a machine that is exactly an encoder of bits with its tail becomes an EncoderCodec.
[[nodiscard]] std::unique_ptr<Codec> read_att_encoder(const Text& text, const LoadOptions& options = {});

}  // namespace codomata
