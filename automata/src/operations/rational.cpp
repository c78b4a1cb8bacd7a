#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/relabel.hpp>

namespace codomata {

Transducer unite(const Transducer& first, const Transducer& second, const Limits& limits) {
  const Alphabet input = merged(first.input_alphabet(), second.input_alphabet());
  const Alphabet output = merged(first.output_alphabet(), second.output_alphabet());
  TransducerBuilder builder(input, output, limits);
  for (const Transducer& part : {relabel(first, input, output), relabel(second, input, output)}) {
    const std::uint32_t offset = index_of(builder.add_states(part.state_count()));
    const auto moved = [&](StateId state) { return state_at(offset + index_of(state)); };
    for (const StateId state : part.initial_states()) builder.set_initial(moved(state));
    for (const StateId state : part.states()) builder.copy_finality(moved(state), part, state);
    for (const EdgeId edge : part.edges())
      builder.copy_edge(moved(part.source(edge)), moved(part.target(edge)), part, edge);
  }
  return std::move(builder).build();
}

Transducer concatenate(const Transducer& first, const Transducer& second, const Limits& limits) {
  const Transducer both = unite(first, second, limits);
  TransducerBuilder builder = builder_with_edges(both, limits);
  const StateId junction = builder.add_state();
  for (const StateId state : both.states()) {
    if (index_of(state) < first.state_count()) {
      if (both.is_initial(state)) builder.set_initial(state);
      if (both.is_final(state)) builder.add_edge(state, junction, {}, both.final_output(state));
    } else {
      if (both.is_initial(state)) builder.add_edge(junction, state, {});
      builder.copy_finality(state, both, state);
    }
  }
  return std::move(builder).build();
}

Transducer star(const Transducer& machine, const Limits& limits) {
  TransducerBuilder builder = builder_with_edges(machine, limits);
  const StateId hub = builder.add_root();
  for (const StateId state : machine.initial_states()) builder.add_edge(hub, state, {});
  for (const StateId state : machine.final_states())
    builder.add_edge(state, hub, {}, machine.final_output(state));
  return std::move(builder).build();
}

}  // namespace codomata
