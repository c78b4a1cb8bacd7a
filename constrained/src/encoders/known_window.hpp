#pragma once

#include <mutex>

#include <codomata/constrained/channel_encoder.hpp>

namespace codomata {

// The tail, the code and every decoder depend on the window, so an encoder's copies find it only once.
struct FixedRateEncoder::KnownWindow {
  std::mutex mutex;
  std::optional<Outcome<Window, EndlessDoubt>> window;
};

}  // namespace codomata
