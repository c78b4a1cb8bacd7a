#pragma once

#include <numeric>

#include <codomata/automata/search.hpp>

namespace codomata {

// Each state's distance from the roots of `paths`, which go forward; UINT32_MAX if they do not reach it.
[[nodiscard]] inline StateMap<std::uint32_t> breadth_first_levels(const Transducer& machine,
                                                                  const ShortestPaths& paths) {
  StateMap<std::uint32_t> levels(machine.state_count(), UINT32_MAX);
  for (const StateId state : paths.order()) {
    const auto link = paths.link(state);
    levels[state] = link ? levels[machine.source(*link)] + 1 : 0;
  }
  return levels;
}

// The greatest number modulo which every edge from a reached state leads to the next level, or 0 if each does
// so exactly. In a strongly connected graph it is the greatest common divisor of the lengths of the cycles.
[[nodiscard]] inline std::uint32_t period_of_levels(const Transducer& machine,
                                                    const StateMap<std::uint32_t>& levels) {
  std::uint32_t period = 0;
  for (const EdgeId edge : machine.edges()) {
    const std::uint32_t level = levels[machine.source(edge)];
    if (level != UINT32_MAX) period = std::gcd(period, level + 1 - levels[machine.target(edge)]);
  }
  return period;
}

}  // namespace codomata
