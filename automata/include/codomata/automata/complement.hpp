#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The deterministic automaton of the words over its input alphabet that `machine` does not read.
/// It costs what subset_construction() does, and an edge for each state and letter.
[[nodiscard]] Automaton complement(const Automaton& machine, const Limits& limits = {});

}  // namespace codomata
