#pragma once

#include <codomata/automata/transducer.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {

struct Subsets {
  Automaton automaton;
  WordSet members;  ///< for the index of each state, the sorted indices of the states that it stands for
};

/// The deterministic automaton for the words that literal_form(machine) reads: its states are the
/// sets of states that some word reaches. Exponential at worst, and linear in the sets it stores.
[[nodiscard]] Subsets subset_construction(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
