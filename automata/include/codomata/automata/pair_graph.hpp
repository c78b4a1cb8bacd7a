// The pair graph has a state for each pair of states, and an edge for each pair of edges that read
// the same word. A path in it is two ways to read one input.
#pragma once

#include <array>

#include <codomata/automata/transducer.hpp>

namespace codomata {

using StatePair = std::array<StateId, 2>;
using EdgePair = std::array<EdgeId, 2>;

struct PairGraph {
  Automaton automaton;  ///< a pair is initial, or final, if both of its states are
  StateMap<StatePair> states;
  EdgeMap<EdgePair> edges;
};

/// The part of the pair graph of literal_form(machine) that the initial states reach, numbered
/// breadth first. Quadratic at worst.
[[nodiscard]] PairGraph pair_graph(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
