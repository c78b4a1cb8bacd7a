// Other graphs for the same words. See Marcus, Roth and Siegel, "An Introduction to Coding for Constrained
// Systems", chapter 2.
#pragma once

#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/subsets.hpp>

namespace codomata {

/// The minimal deterministic automaton of what `graph` reads. Its numbering depends on those words alone.
[[nodiscard]] inline Automaton word_automaton(const Automaton& graph, const Limits& limits) {
  return minimize(subset_construction(graph, limits).automaton);
}

/// `encoder`, started in a component that no edge leaves, so that it needs no state that it leaves for good.
/// Precondition: it starts in state 0, and all states are final.
[[nodiscard]] inline Transducer started_in_last_component(const Transducer& encoder) {
  const StateId start = strong_components(encoder).members()[0][0];
  return start == StateId{} ? encoder : with_ends(encoder, std::array{start}, encoder.states());
}

}  // namespace codomata
