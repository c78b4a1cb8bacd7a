#include <codomata/automata/builder.hpp>
#include <codomata/automata/reverse.hpp>

namespace codomata {

Transducer reverse(const Transducer& machine) {
  TransducerBuilder builder = builder_like(machine, no_limits);
  builder.add_states(machine.state_count());
  for (const EdgeId edge : machine.edges()) {
    builder.add_edge(machine.target(edge), machine.source(edge), reversed(machine.input(edge)),
                     reversed(machine.output(edge)), machine.addend(edge));
  }
  for (const StateId state : machine.initial_states()) builder.set_final(state);
  std::optional<StateId> start;
  for (const StateId state : machine.final_states()) {
    if (machine.final_output(state).empty()) {
      builder.set_initial(state);
      continue;
    }
    if (!start) start = builder.add_state();
    builder.set_initial(*start);
    builder.add_edge(*start, state, {}, reversed(machine.final_output(state)));
  }
  return std::move(builder).build();
}

}  // namespace codomata
