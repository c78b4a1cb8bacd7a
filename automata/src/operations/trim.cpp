#include <algorithm>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>

namespace codomata {

Transducer trim(const Transducer& machine) {
  StateMap<bool> useful(machine.state_count());
  const auto forward = ShortestPaths::from(machine, machine.initial_states());
  const auto backward = ShortestPaths::to(machine, machine.final_states());
  for (const StateId state : forward.order()) useful[state] = backward.reaches(state);
  return restrict_to(machine, useful);
}

Transducer restrict_to(const Transducer& machine, const StateMap<bool>& kept) {
  if (std::find(kept.begin(), kept.end(), false) == kept.end()) return machine;
  TransducerBuilder builder = builder_like(machine, no_limits);
  StateMap<StateId> renamed(machine.state_count());
  for (const StateId state : machine.states()) {
    if (!kept[state]) continue;
    renamed[state] = builder.add_state();
    if (machine.is_initial(state)) builder.set_initial(renamed[state]);
    builder.copy_finality(renamed[state], machine, state);
  }
  for (const EdgeId edge : machine.edges()) {
    if (kept[machine.source(edge)] && kept[machine.target(edge)]) {
      builder.copy_edge(renamed[machine.source(edge)], renamed[machine.target(edge)], machine, edge);
    }
  }
  return std::move(builder).build();
}

}  // namespace codomata
