#include <codomata/automata/builder.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/pair_graph.hpp>

#include "questions/pair_search.hpp"

namespace codomata {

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
