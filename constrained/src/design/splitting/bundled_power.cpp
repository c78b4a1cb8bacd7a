#include <codomata/automata/builder.hpp>
#include <codomata/automata/power.hpp>
#include <codomata/core/progress.hpp>

#include "split_graph.hpp"

namespace codomata {

BundledPower bundled_power(const Constraint& constraint, Rate rate, const Limits& limits) {
  const Automaton graph = power(constraint.graph(), rate.q, limits);
  Path edges(graph.edges().begin(), graph.edges().end());
  // Each state's edges are in the order of their words, so merging the states sorts them all.
  const auto edges_of = [&](std::size_t state) {
    return state < graph.state_count() ? edges.begin() + index_of(*graph.edges_from(state_at(state)).begin())
                                       : edges.end();
  };
  for (std::size_t width = 1; width < graph.state_count(); width *= 2) {
    for (std::size_t state = 0; state + width < graph.state_count(); state += 2 * width) {
      report_progress({"sorting the codewords"});
      std::ranges::inplace_merge(edges_of(state), edges_of(state + width), edges_of(state + 2 * width),
                                 is_before, [&](EdgeId edge) { return graph.input(edge); });
    }
  }

  // A word's class is the list of its edges' sources and targets.
  WordSet classes;
  std::vector<Path> members;  // one edge for each word of the class
  Word moves;
  for (std::size_t at = 0; at < edges.size(); ++at) {
    moves.push_back(index_of(graph.source(edges[at])));
    moves.push_back(index_of(graph.target(edges[at])));
    if (at + 1 < edges.size() && is_same_word(graph.input(edges[at]), graph.input(edges[at + 1]))) continue;
    const auto [index, is_new] = classes.insert(moves);
    if (is_new) members.emplace_back();
    members[index].push_back(edges[at]);
    moves.clear();
  }

  BundledPower bundled{constraint.channel(),
                       {},
                       {std::uint64_t{1} << rate.p, std::vector<Bundles>(graph.state_count()),
                        StateWeights(graph.state_count(), 1)}};
  for (std::uint32_t index = 0; index < classes.size(); ++index) {
    const WordView ends = classes[index];
    const auto count = static_cast<std::uint32_t>(members[index].size());
    for (std::size_t at = 0; at < ends.size(); at += 2) {
      bundled.graph.edges[ends[at]].push_back({bundled.words.size(), ends[at + 1], count});
    }
    for (const EdgeId edge : members[index]) bundled.words.insert(graph.input(edge));
  }
  return bundled;
}

Automaton unbundled(const SplitGraph& graph, const BundledPower& power) {
  TransducerBuilder builder(power.alphabet, {}, no_limits);
  builder.add_states(graph.state_count());
  for (std::uint32_t state = 0; state < graph.state_count(); ++state) {
    builder.set_initial(state_at(state));
    builder.set_final(state_at(state));
    for (const Bundle& bundle : graph.edges[state]) {
      for (std::uint32_t word = bundle.first; word < bundle.first + bundle.count; ++word) {
        builder.add_edge(state_at(state), state_at(bundle.target), power.words[word]);
      }
    }
  }
  return std::move(builder).build();
}

}  // namespace codomata
