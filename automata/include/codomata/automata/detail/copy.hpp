// Machines that differ from another only a little. States keep their ids, and each call is linear.
#pragma once

#include <codomata/automata/builder.hpp>

namespace codomata {

/// A builder with the alphabets, states and edges of `machine`, but no initial or final state.
[[nodiscard]] TransducerBuilder builder_with_edges(const Transducer& machine,
                                                   const Limits& limits = no_limits,
                                                   std::string name = "the machine");

/// `machine` with these initial and final states, which write nothing. Either may be machine.states().
[[nodiscard]] Transducer with_ends(const Transducer& machine, const auto& initials, const auto& finals) {
  TransducerBuilder builder = builder_with_edges(machine);
  for (const StateId state : initials) builder.set_initial(state);
  for (const StateId state : finals) builder.set_final(state);
  return std::move(builder).build();
}

/// A builder over these alphabets with the states of `machine`, its initial and final ones, and no edge.
[[nodiscard]] TransducerBuilder builder_with_ends(const Transducer& machine, Alphabet input, Alphabet output,
                                                  const Limits& limits = no_limits);

/// A builder with all of `machine`, final outputs included, but its edges.
[[nodiscard]] TransducerBuilder builder_without_edges(const Transducer& machine,
                                                      const Limits& limits = no_limits,
                                                      std::string name = "the machine");

/// `machine` with its final outputs on edges that read nothing, and lead to one new final state.
[[nodiscard]] Transducer without_final_outputs(const Transducer& machine);

/// `machine` over other alphabets, with `read(word)` for each input and `write(word)` for each output.
[[nodiscard]] Transducer map_labels(const Transducer& machine, const Alphabet& input, const Alphabet& output,
                                    auto read, auto write, const Limits& limits = no_limits) {
  TransducerBuilder builder = builder_with_ends(machine, input, output, limits);
  for (const StateId state : machine.final_states())
    builder.set_final(state, write(machine.final_output(state)));
  for (const EdgeId edge : machine.edges()) {
    builder.add_edge(machine.source(edge), machine.target(edge), read(machine.input(edge)),
                     write(machine.output(edge)), machine.addend(edge));
  }
  return std::move(builder).build();
}

}  // namespace codomata
