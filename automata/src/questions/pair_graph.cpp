#include <algorithm>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/pair_graph.hpp>

namespace codomata {

std::array<Path, 2> unzip(std::span<const EdgePair> path) {
  std::array<Path, 2> paths;
  for (const EdgePair edges : path) {
    paths[0].push_back(edges[0]);
    paths[1].push_back(edges[1]);
  }
  return paths;
}

DivergenceSearch::DivergenceSearch(Transducer machine, std::span<const StatePair> starts,
                                   const Limits& limits)
    : machine_(std::move(machine)), limits_(limits) {
  for (const StatePair pair : starts) add(pair, pair[0] != pair[1], {nodes_.size(), {}});
}

void DivergenceSearch::add(StatePair pair, bool has_diverged, Link link) {
  if (!nodes_.insert(std::array{index_of(pair[0]), index_of(pair[1]), has_diverged ? 1U : 0U}).is_new) return;
  limits_.check(Limit::states, nodes_.size(), "the pair graph");
  links_.push_back(link);
}

void DivergenceSearch::expand(std::uint32_t node) {
  const StatePair pair{state_at(nodes_[node][0]), state_at(nodes_[node][1])};
  const bool has_diverged = nodes_[node][2] != 0;
  for_each_edge_pair(machine_, pair, [&](EdgePair edges) {
    // Where two paths part, their mirror image need not be followed too.
    if (has_diverged || edges[0] <= edges[1]) {
      add(targets(machine_, edges), has_diverged || edges[0] != edges[1], {node, edges});
    }
  });
}

std::optional<StatePair> DivergenceSearch::next() {
  if (!is_pruned_) expand(visited_ - 1);
  while (visited_ < nodes_.size()) {
    const WordView node = nodes_[visited_++];
    if (node[2] != 0) {
      is_pruned_ = false;
      return StatePair{state_at(node[0]), state_at(node[1])};
    }
    expand(visited_ - 1);
  }
  is_pruned_ = true;
  return std::nullopt;
}

PairPath DivergenceSearch::path() const {
  PairPath path;
  for (std::uint32_t node = visited_ - 1; links_[node].parent != node; node = links_[node].parent) {
    path.push_back(links_[node].edges);
  }
  std::reverse(path.begin(), path.end());
  return path;
}

PairGraph pair_graph(const Transducer& machine, const Limits& limits) {
  const Transducer literal = literal_form(machine, limits);
  TransducerBuilder builder(literal.input_alphabet(), {}, limits, "the pair graph");
  PairGraph graph;
  WordSet seen;
  const auto state_for = [&](StatePair pair) {
    const auto [index, is_new] = seen.insert(std::array{index_of(pair[0]), index_of(pair[1])});
    if (!is_new) return state_at(index);
    graph.states.push_back(pair);
    return builder.add_state();
  };
  for (const StateId left : literal.initial_states()) {
    for (const StateId right : literal.initial_states()) builder.set_initial(state_for({left, right}));
  }
  for (std::uint32_t at = 0; at < seen.size(); ++at) {
    const StatePair pair = graph.states[state_at(at)];
    if (literal.is_final(pair[0]) && literal.is_final(pair[1])) builder.set_final(state_at(at));
    for_each_edge_pair(literal, pair, [&](EdgePair edges) {
      builder.add_edge(state_at(at), state_for(targets(literal, edges)), literal.input(edges[0]));
      graph.edges.push_back(edges);
    });
  }
  graph.automaton = std::move(builder).build();
  return graph;
}

}  // namespace codomata
