#pragma once

#include "split_graph.hpp"

namespace codomata {

/// Sees the graph before any change, and after each round: a run of steps in which no state changes twice.
using RoundObserver = std::function<void(const SplitGraph&)>;

/// Splits and merges states, with choices left to `random`, until every weight is 1. Each state then
/// has at least an edge for each input, and a bounded look-ahead tells its edges apart.
///
/// Merging is that of Marcus, Siegel and Wolf, "Finite-State Modulation Codes for Data Storage",
/// made finer: where two states have edges in common, both split off the same part, and the two
/// parts become one state. That lowers the total weight, which bounds the encoder's states. If one
/// state's future lies within another's of equal weight, the part is all of it. Since a
/// merged state has only edges that both had, a constraint of finite type gives a local graph.
[[nodiscard]] SplitGraph split_states(SplitGraph graph, Random<>& random, Budget& budget,
                                      const RoundObserver& observe);

}  // namespace codomata
