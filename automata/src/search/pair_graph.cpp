#include <utility>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/automata/literal.hpp>

namespace codomata {

std::array<Path, 2> unzip(std::span<const EdgePair> path) {
  std::array<Path, 2> paths;
  for (const EdgePair edges : path) {
    paths[0].push_back(edges[0]);
    paths[1].push_back(edges[1]);
  }
  return paths;
}

PairGraph pair_graph_from(const Transducer& machine, std::span<const StatePair> starts, Merging merging,
                          const Limits& limits) {
  TransducerBuilder builder(machine.input_alphabet(), {}, limits, std::string(the_pair_graph));
  LazySearch<StatePair> search(limits, the_pair_graph);
  const auto state_for = [&](StatePair pair) {
    const auto [number, is_new] = search.reach(pair);
    return is_new ? builder.add_state() : state_at(number);
  };
  for (const StatePair pair : starts) builder.set_initial(state_for(pair));
  PairGraph graph;
  while (search.next()) {
    const StatePair pair = search.node();
    graph.states.push_back(pair);
    if (machine.is_final(pair[0]) && machine.is_final(pair[1])) builder.set_final(state_at(search.current()));
    for_each_edge_pair(machine, pair, [&](EdgePair edges) {
      const StatePair next = targets(machine, edges);
      if (merging == Merging::forbidden && next[0] == next[1]) return;
      builder.add_edge(state_at(search.current()), state_for(next), machine.input(edges[0]));
      graph.edges.push_back(edges);
    });
  }
  graph.automaton = std::move(builder).build();
  return graph;
}

PairGraph pair_graph(const Transducer& machine, const Limits& limits) {
  const Transducer literal = literal_form(machine, limits);
  const auto initials = literal.initial_states();
  limits.check(Limit::states, std::uint64_t{initials.size()} * initials.size(), the_pair_graph);
  std::vector<StatePair> starts;
  for (const StateId left : initials) {
    for (const StateId right : initials) starts.push_back({left, right});
  }
  return pair_graph_from(literal, starts, Merging::allowed, limits);
}

std::vector<StatePair> initial_pairs(const Transducer& machine, const Limits& limits) {
  const auto initials = machine.initial_states();
  limits.check(Limit::states, std::uint64_t{initials.size()} * initials.size() / 2, the_pair_graph);
  std::vector<StatePair> pairs;
  for (std::size_t left = 0; left < initials.size(); ++left) {
    for (const StateId right : initials.subspan(left)) pairs.push_back({initials[left], right});
  }
  return pairs;
}

DivergenceSearch::DivergenceSearch(Transducer machine, std::span<const StatePair> starts,
                                   const Limits& limits)
    : machine_(std::move(machine)), search_(limits, the_pair_graph) {
  for (const StatePair pair : starts) search_.start({pair});
}

void DivergenceSearch::expand() {
  const PathEnds ends = search_.node();
  for_each_edge_pair(machine_, ends.states, [&](EdgePair edges) {
    if (const auto next = ends.after(machine_, edges)) search_.reach(*next, edges);
  });
}

std::optional<StatePair> DivergenceSearch::next() {
  if (!std::exchange(is_pruned_, true)) expand();
  for (; search_.next(); expand()) {
    if (search_.node().have_diverged == 0) continue;
    is_pruned_ = false;
    return search_.node().states;
  }
  return std::nullopt;
}

}  // namespace codomata
