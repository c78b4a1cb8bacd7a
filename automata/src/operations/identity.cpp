#include <algorithm>

#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/identity.hpp>

namespace codomata {

Transducer identity(const Automaton& machine) {
  TransducerBuilder builder = builder_with_ends(machine, machine.input_alphabet(), machine.input_alphabet());
  for (const EdgeId edge : machine.edges()) {
    builder.add_edge(machine.source(edge), machine.target(edge), machine.input(edge), machine.input(edge));
  }
  return std::move(builder).build();
}

bool is_identity(const Transducer& machine) {
  const auto is_copy = [&](Letter read, Letter written) {
    return machine.input_alphabet().name(read) == machine.output_alphabet().name(written);
  };
  const auto copies = [&](EdgeId edge) {
    return std::ranges::equal(machine.input(edge), machine.output(edge), is_copy);
  };
  const auto ends_silently = [&](StateId state) { return machine.final_output(state).empty(); };
  return !machine.has_addends() && std::ranges::all_of(machine.edges(), copies) &&
         std::ranges::all_of(machine.final_states(), ends_silently);
}

}  // namespace codomata
