// The decoders of a fixed-rate encoder.
#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

// Decodes to bits, and stops at the first error. A small code is determinized and run by table. A large
// one would need a state for each block that is still pending, so it runs through the covering of
// the graph whose letters are whole codewords.
// Precondition: `code` is that of a FixedRateEncoder with finite look-ahead, and `block_bits` is its p.
[[nodiscard]] Transcoder strict_decoder(const Code& code, std::size_t block_bits, const Limits& limits);

// Writes what the sliding-block decoder would, at the speed of `strict` while the stream is valid.
// `strict` decodes its messages from `starts` to bits. It follows the state, so it also notices errors that
// no window shows, such as a wrong disparity. Precondition: window.anticipation is the tail's length.
[[nodiscard]] Transcoder recovering_decoder(const FixedRateEncoder& encoder, std::span<const StateId> starts,
                                            Transcoder strict, Window window, const Limits& limits);

}  // namespace codomata
