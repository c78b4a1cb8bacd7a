#pragma once

#include <codomata/codes/encoder.hpp>

namespace codomata {

/// As stream_encoder(), but of several encodings of a message it sends one, always the same.
[[nodiscard]] Transcoder encoder_of_any_encoding(const Code& code, const Packing& symbols,
                                                 const Limits& limits);

}  // namespace codomata
