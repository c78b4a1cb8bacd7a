#pragma once

#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

// Writes what the sliding-block decoder would. Up to the first error it runs `strict`, which decodes the
// encoder's messages from `starts` to bits. That follows the state, so it also notices errors that no window
// shows, such as a wrong disparity. Precondition: window.anticipation is the tail's length.
[[nodiscard]] Transcoder recovering_decoder(const FixedRateEncoder& encoder, std::span<const StateId> starts,
                                            Transcoder strict, Window window, const Limits& limits);

}  // namespace codomata
