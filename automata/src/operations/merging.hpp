// Words that merge states: for synchronization, and for the road colouring theorem.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include <codomata/automata/transducer.hpp>

namespace codomata {

struct MergedStates {
  Word word;
  Word states;  ///< the indices of those that the word leads to, in increasing order
};

/// Follows seeded random letters from all of `states` until one is left, and never none. In most
/// machines that takes about n log n steps, where merging pair by pair is cubic. In the others it gives up
/// after a number linear in the states. Precondition: the machine is literal, and its edges leave no choice.
[[nodiscard]] MergedStates merge_at_random(const Transducer& machine, Word states);

using Roads = std::vector<std::vector<std::uint32_t>>;  // [state][colour]: where that edge leads

struct StableColouring {
  std::vector<std::uint32_t> red;  // for each state, the colour to exchange with colour 0
  std::array<std::uint32_t, 2> pair;
};

// A recolouring under which two different states are stable: after any word, some further word merges them.
// Quadratic at worst.
// Precondition: the graph is strongly connected and aperiodic, and has several states.
[[nodiscard]] StableColouring find_stable_pair(const Roads& roads);

}  // namespace codomata
