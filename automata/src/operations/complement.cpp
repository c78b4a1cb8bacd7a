#include <codomata/automata/builder.hpp>
#include <codomata/automata/complement.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>

namespace codomata {

Automaton complement(const Automaton& machine, const Limits& limits) {
  const Automaton words = subset_construction(trim(project(machine, Side::input)), limits).automaton;
  TransducerBuilder builder = builder_like(words, limits, "the complement");
  builder.add_states(words.state_count());
  const StateId sink = builder.add_state();
  builder.set_initial(state_at(0));
  for (const StateId state : IdRange<StateId>(0, builder.state_count())) {
    if (state == sink || !words.is_final(state)) builder.set_final(state);
    for (Letter letter = 0; letter < words.input_alphabet().size(); ++letter) {
      const auto edges = state == sink ? IdRange<EdgeId>(0, 0) : words.edges_reading(state, letter);
      builder.add_edge(state, edges.empty() ? sink : words.target(edges[0]), letter);
    }
  }
  return trim(std::move(builder).build());
}

}  // namespace codomata
