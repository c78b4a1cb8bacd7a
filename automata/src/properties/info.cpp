#include <algorithm>

#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/info.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>

namespace codomata {

MachineInfo info(const Transducer& machine) {
  const StateMap<bool> is_useful = useful_states(machine);
  const Components components = strong_components(machine);
  MachineInfo facts{
      .final_states = static_cast<std::uint32_t>(machine.final_states().size()),
      .useful_states = static_cast<std::uint32_t>(std::count(is_useful.begin(), is_useful.end(), true)),
      .strong_components = components.count,
      .is_deterministic = machine.is_deterministic()};
  for (const EdgeId edge : machine.edges()) {
    if (machine.input(edge).empty()) ++facts.edges_reading_nothing;
    if (machine.output(edge).empty()) ++facts.edges_writing_nothing;
    if (components.of[machine.source(edge)] == components.of[machine.target(edge)]) facts.is_acyclic = false;
  }
  if (facts.edges_reading_nothing > 0 && !machine.is_automaton() && !machine.has_addends()) {
    facts.is_deterministic = join_chains(machine, Chains::writing).is_deterministic();
  }
  return facts;
}

}  // namespace codomata
