// The heart of the road colouring theorem. Two states are stable if, after any word, some further
// word merges them.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace codomata {

using Roads = std::vector<std::vector<std::uint32_t>>;  // [state][colour]: where that edge leads

struct StableColouring {
  std::vector<std::uint32_t> red;  // for each state, the colour to exchange with colour 0
  std::array<std::uint32_t, 2> pair;
};

// A recolouring under which two different states are stable. Quadratic at worst.
// Precondition: the graph is strongly connected and aperiodic, and has several states.
[[nodiscard]] StableColouring find_stable_pair(const Roads& roads);

}  // namespace codomata
