#pragma once

#include <codomata/core/word_set.hpp>

#include "split_graph.hpp"

namespace codomata {

/// The q-th power of a constraint's graph, with weights of 1.
struct BundledPower {
  Alphabet alphabet;
  WordSet words;  ///< by the numbers that bundles use
  SplitGraph graph;
};

/// Throws LimitError at once if the power is too large. Precondition: the rate is within capacity.
[[nodiscard]] BundledPower bundled_power(const Constraint& constraint, Rate rate, const Limits& limits);

/// The automaton with one edge for each word of each bundle. Every state is final.
[[nodiscard]] Automaton unbundled(const SplitGraph& graph, const BundledPower& power);

}  // namespace codomata
