#pragma once

#include <codomata/automata/runner.hpp>

namespace codomata {

/// As runner(), but it determinizes the machine where the result is small. Precondition: its delay is
/// bounded.
[[nodiscard]] Transcoder determinizing_runner(const Transducer& machine, const Ports& ports,
                                              const Limits& limits = {});

/// The same a block at a time, as it runs any machine with long blocks. Precondition: the machine has a
/// block_length(), no addends, and a bounded delay.
[[nodiscard]] Transcoder block_runner(const Transducer& machine, const Ports& ports,
                                      const Limits& limits = {});

}  // namespace codomata
