// Makes Transducer a Boost.Graph VertexListGraph, EdgeListGraph, IncidenceGraph and AdjacencyGraph,
// with vertex and edge index maps. Include it before the headers of Boost's algorithms.
#pragma once

#include <utility>

#include <boost/graph/adjacency_iterator.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The readable property map from an id to its index.
template <Id Key>
struct IndexMap {
  // NOLINTBEGIN(readability-identifier-naming): Boost's names
  using key_type = Key;
  using value_type = std::uint32_t;
  using reference = std::uint32_t;
  using category = boost::readable_property_map_tag;
  // NOLINTEND(readability-identifier-naming)

  std::uint32_t operator[](Key key) const { return index_of(key); }
  friend std::uint32_t get(IndexMap /*map*/, Key key) { return index_of(key); }
};

}  // namespace codomata

// NOLINTBEGIN(readability-identifier-naming): Boost's names
template <>
struct boost::graph_traits<codomata::Transducer> {
  struct traversal_category : vertex_list_graph_tag,
                              edge_list_graph_tag,
                              incidence_graph_tag,
                              adjacency_graph_tag {};
  using directed_category = directed_tag;
  using edge_parallel_category = allow_parallel_edge_tag;
  using vertex_descriptor = codomata::StateId;
  using edge_descriptor = codomata::EdgeId;
  using vertex_iterator = codomata::IdIterator<codomata::StateId>;
  using edge_iterator = codomata::IdIterator<codomata::EdgeId>;
  using out_edge_iterator = edge_iterator;
  using adjacency_iterator =
      boost::adjacency_iterator<codomata::Transducer, vertex_descriptor, out_edge_iterator, std::ptrdiff_t>;
  using vertices_size_type = std::uint32_t;
  using edges_size_type = std::uint32_t;
  using degree_size_type = std::uint32_t;

  static vertex_descriptor null_vertex() { return vertex_descriptor{UINT32_MAX}; }
};

template <>
struct boost::property_map<codomata::Transducer, boost::vertex_index_t> {
  using type = codomata::IndexMap<codomata::StateId>;
  using const_type = type;
};

template <>
struct boost::property_map<codomata::Transducer, boost::edge_index_t> {
  using type = codomata::IndexMap<codomata::EdgeId>;
  using const_type = type;
};
// NOLINTEND(readability-identifier-naming)

namespace codomata {

inline std::uint32_t num_vertices(const Transducer& machine) { return machine.state_count(); }
inline std::uint32_t num_edges(const Transducer& machine) { return machine.edge_count(); }
inline StateId source(EdgeId edge, const Transducer& machine) { return machine.source(edge); }
inline StateId target(EdgeId edge, const Transducer& machine) { return machine.target(edge); }

inline auto vertices(const Transducer& machine) {
  return std::pair(machine.states().begin(), machine.states().end());
}
inline auto edges(const Transducer& machine) {
  return std::pair(machine.edges().begin(), machine.edges().end());
}
inline auto out_edges(StateId state, const Transducer& machine) {
  return std::pair(machine.edges_from(state).begin(), machine.edges_from(state).end());
}
inline std::uint32_t out_degree(StateId state, const Transducer& machine) {
  return machine.edges_from(state).size();
}
inline auto adjacent_vertices(StateId state, const Transducer& machine) {
  using Iterator = boost::graph_traits<Transducer>::adjacency_iterator;
  const auto [first, last] = out_edges(state, machine);
  return std::pair(Iterator(first, &machine), Iterator(last, &machine));
}

inline IndexMap<StateId> get(boost::vertex_index_t /*tag*/, const Transducer& /*machine*/) { return {}; }
inline IndexMap<EdgeId> get(boost::edge_index_t /*tag*/, const Transducer& /*machine*/) { return {}; }

}  // namespace codomata
