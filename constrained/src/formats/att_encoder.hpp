#pragma once

#include <codomata/codes/catalogue.hpp>

namespace codomata {

/// read_att_codec(), but a machine that is exactly an encoder of bits with its tail becomes an EncoderCodec.
[[nodiscard]] std::unique_ptr<Codec> read_att_encoder(const Text& text, const LoadOptions& options);

}  // namespace codomata
