#include <codomata/automata/builder.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/project.hpp>

namespace codomata {

Automaton project(const Transducer& machine, Side side) {
  const Transducer reader = side == Side::input ? machine : invert(machine);
  TransducerBuilder builder(reader.input_alphabet(), {}, no_limits);
  builder.add_states(reader.state_count());
  for (const EdgeId edge : reader.edges()) {
    builder.add_edge(reader.source(edge), reader.target(edge), reader.input(edge));
  }
  for (const StateId state : reader.initial_states()) builder.set_initial(state);
  for (const StateId state : reader.final_states()) builder.set_final(state);
  return std::move(builder).build();
}

}  // namespace codomata
