#pragma once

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

}  // namespace codomata
