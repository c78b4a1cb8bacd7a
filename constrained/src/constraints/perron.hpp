#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The largest eigenvalue of a graph's adjacency matrix, and its right eigenvector.
struct Perron {
  long double value = 0;
  std::vector<long double> vector;  ///< positive, with 1 as its largest entry
};

/// Precondition: the graph is strongly connected and has an edge.
[[nodiscard]] Perron perron(const Automaton& graph, const Limits& limits);

struct GrowingComponent {
  std::vector<StateId> members;
  Automaton graph;  ///< on the members, in their order
  Perron perron;
};

/// The strong components that have a cycle, by falling eigenvalue.
[[nodiscard]] std::vector<GrowingComponent> growing_components(const Automaton& graph, const Limits& limits);

}  // namespace codomata
