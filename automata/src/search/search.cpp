#include <algorithm>
#include <numeric>

#include <codomata/automata/boost_graph.hpp>
#include <codomata/automata/search.hpp>
// Boost's algorithms look for the declarations above.
#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/strong_components.hpp>

namespace codomata {
namespace {

// A machine with its edges turned round, as an IncidenceGraph.
struct TurnedGraph {
  // NOLINTBEGIN(readability-identifier-naming): Boost's names
  using vertex_descriptor = StateId;
  using edge_descriptor = EdgeId;
  using out_edge_iterator = const EdgeId*;
  using directed_category = boost::directed_tag;
  using edge_parallel_category = boost::allow_parallel_edge_tag;
  using traversal_category = boost::incidence_graph_tag;
  using degree_size_type = std::size_t;
  // NOLINTEND(readability-identifier-naming)

  const Transducer& machine;
  IncomingEdges incoming;
};

[[maybe_unused]] StateId source(EdgeId edge, const TurnedGraph& graph) { return graph.machine.target(edge); }
StateId target(EdgeId edge, const TurnedGraph& graph) { return graph.machine.source(edge); }
[[maybe_unused]] std::size_t out_degree(StateId state, const TurnedGraph& graph) {
  return graph.incoming[state].size();
}
auto out_edges(StateId state, const TurnedGraph& graph) {
  const auto edges = graph.incoming[state];
  return std::pair(edges.data(), edges.data() + edges.size());
}

struct TreeRecorder : boost::default_bfs_visitor {
  void tree_edge(EdgeId edge, const auto& graph) const { (*links)[target(edge, graph)] = edge; }
  void discover_vertex(StateId state, const auto& /*graph*/) const { order->push_back(state); }

  StateMap<EdgeId>* links;
  std::vector<StateId>* order;
};

}  // namespace

IncomingEdges::IncomingEdges(const Transducer& machine)
    : firsts_(machine.state_count() + 2), edges_(machine.edge_count()) {
  for (const EdgeId edge : machine.edges()) ++firsts_[index_of(machine.target(edge)) + 2];
  std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
  for (const EdgeId edge : machine.edges()) edges_[firsts_[index_of(machine.target(edge)) + 1]++] = edge;
}

ShortestPaths::ShortestPaths(Transducer machine, std::span<const StateId> roots, Direction direction)
    : machine_(std::move(machine)), direction_(direction), links_(machine_.state_count(), unreached) {
  std::vector<StateId> distinct;
  for (const StateId state : roots) {
    if (std::exchange(links_[state], root) != root) distinct.push_back(state);
  }
  const auto search = [&](const auto& graph) {
    boost::queue<StateId> queue;
    boost::breadth_first_visit(graph, distinct.begin(), distinct.end(), queue,
                               TreeRecorder{{}, &links_, &order_},
                               boost::make_two_bit_color_map(machine_.state_count(), IndexMap<StateId>{}));
  };
  if (direction == Direction::forward) {
    search(machine_);
  } else {
    search(TurnedGraph{machine_, IncomingEdges(machine_)});
  }
}

ShortestPaths ShortestPaths::from(const Transducer& machine, std::span<const StateId> roots) {
  return {machine, roots, Direction::forward};
}

ShortestPaths ShortestPaths::to(const Transducer& machine, std::span<const StateId> roots) {
  return {machine, roots, Direction::backward};
}

Path ShortestPaths::path(StateId state) const {
  Path path;
  while (const auto edge = link(state)) {
    path.push_back(*edge);
    state = direction_ == Direction::forward ? machine_.source(*edge) : machine_.target(*edge);
  }
  if (direction_ == Direction::forward) std::reverse(path.begin(), path.end());
  return path;
}

std::vector<std::vector<StateId>> Components::members() const {
  std::vector<std::vector<StateId>> states(count);
  for (std::size_t state = 0; state < of.size(); ++state)
    states[of[state_at(state)]].push_back(state_at(state));
  return states;
}

Components strong_components(const Transducer& machine) {
  Components components{StateMap<std::uint32_t>(machine.state_count())};
  components.count = boost::strong_components(
      machine, boost::make_iterator_property_map(components.of.begin(), IndexMap<StateId>{}));
  return components;
}

}  // namespace codomata
