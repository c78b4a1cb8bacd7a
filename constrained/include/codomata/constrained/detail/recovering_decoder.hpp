#pragma once

#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

// Writes what the sliding-block decoder would, at the speed of `strict` while the stream is valid.
// `strict` decodes the encoder's code() to bits. It follows the state, so it also notices errors that
// no window shows, such as a wrong disparity. Precondition: window.anticipation is the tail's length.
[[nodiscard]] Transcoder recovering_decoder(const FixedRateEncoder& encoder, Transcoder strict, Window window,
                                            const Limits& limits);

}  // namespace codomata
