// The runners that never take a machine by classes of blocks, and so can run those classes.
#pragma once

#include <codomata/automata/runner.hpp>

namespace codomata {

[[nodiscard]] Transcoder letter_table_runner(const Transducer& machine, const Ports& ports,
                                             const Limits& limits);

// A window of up to so many bits has a slot of its own in the cache of window_runner().
inline constexpr unsigned cached_window_bits = 15;
// Precondition: the machine has a block_length().
[[nodiscard]] Transcoder window_runner(const Transducer& machine, Window window, const Ports& ports);

}  // namespace codomata
