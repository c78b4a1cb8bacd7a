#pragma once

#include <codomata/automata/subsets.hpp>

namespace codomata {

struct Covering {
  Transducer machine;
  Subsets subsets;
  StateMap<StateId> subset_of;  ///< each state's place in subsets.automaton
  StateMap<StateId> state_of;   ///< and in the literal form of the machine that is covered
};

/// The Schützenberger covering: an equivalent machine whose states pair a set from the subset
/// construction with one of its members. If the machine is unambiguous, a path can be traced back
/// through the sets without a choice, which covering_runner() does. Linear in the result.
[[nodiscard]] Covering cover(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
