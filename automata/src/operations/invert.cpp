#include <codomata/automata/builder.hpp>
#include <codomata/automata/invert.hpp>

namespace codomata {

Transducer invert(const Transducer& machine) {
  TransducerBuilder builder(machine.output_alphabet(), machine.input_alphabet(), no_limits);
  builder.add_states(machine.state_count());
  for (const EdgeId edge : machine.edges()) {
    builder.add_edge(machine.source(edge), machine.target(edge), machine.output(edge), machine.input(edge),
                     machine.addend(edge));
  }
  for (const StateId state : machine.initial_states()) builder.set_initial(state);
  std::optional<StateId> end;
  for (const StateId state : machine.final_states()) {
    if (machine.final_output(state).empty()) {
      builder.set_final(state);
      continue;
    }
    if (!end) end = builder.add_state();
    builder.set_final(*end);
    builder.add_edge(state, *end, machine.final_output(state));
  }
  return std::move(builder).build();
}

}  // namespace codomata
