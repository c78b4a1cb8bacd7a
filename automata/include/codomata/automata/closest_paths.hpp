#pragma once

#include <array>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// Two different paths of one length from initial states, in the literal form of a machine.
struct ClosestPaths {
  std::uint64_t distance;  ///< the places where they read different letters
  std::array<Path, 2> paths;
};

/// How many of the two must end in a final state.
enum class FinalEnds { exactly_one, both };

/// The two such paths of least distance, and of those the shortest. It is Dijkstra's search on the pairs
/// of states, where any two edges go together: O(m^2 log n) at worst, but it visits only nearer pairs.
[[nodiscard]] std::optional<ClosestPaths> find_closest_paths(const Transducer& machine,
                                                             FinalEnds ends = FinalEnds::both,
                                                             const Limits& limits = {});

}  // namespace codomata
