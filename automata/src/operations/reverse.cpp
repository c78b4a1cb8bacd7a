#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/reverse.hpp>

namespace codomata {

Transducer reverse(const Transducer& machine) {
  const Transducer edges = without_final_outputs(machine);
  TransducerBuilder builder = builder_like(edges, no_limits);
  builder.add_states(edges.state_count());
  for (const EdgeId edge : edges.edges()) {
    builder.add_edge(edges.target(edge), edges.source(edge), reversed(edges.input(edge)),
                     reversed(edges.output(edge)), edges.addend(edge));
  }
  for (const StateId state : edges.initial_states()) builder.set_final(state);
  for (const StateId state : edges.final_states()) builder.set_initial(state);
  return std::move(builder).build();
}

}  // namespace codomata
