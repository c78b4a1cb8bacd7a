#include <algorithm>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>

namespace codomata {
namespace {

enum class Flow { forward, backward };

// Marks what the roots reach. Most machines number their states along their paths, and then a few sweeps over
// the edges settle it. With ShortestPaths alone, minimizing the trie of 20,000 words takes 1.27 times the
// instructions.
StateMap<bool> reached_from(const Transducer& machine, std::span<const StateId> roots, Flow flow) {
  constexpr int most_sweeps = 4;
  const bool is_forward = flow == Flow::forward;
  StateMap<bool> is_reached(machine.state_count());
  for (const StateId root : roots) is_reached[root] = true;
  std::size_t count = roots.size();
  for (int sweep = 0; sweep < most_sweeps; ++sweep) {
    const std::size_t count_before = count;
    for (std::uint32_t at = 0; at < machine.edge_count(); ++at) {
      const EdgeId edge = edge_at(is_forward ? at : machine.edge_count() - 1 - at);
      const StateId from = is_forward ? machine.source(edge) : machine.target(edge);
      const StateId to = is_forward ? machine.target(edge) : machine.source(edge);
      if (is_reached[to] || !is_reached[from]) continue;
      is_reached[to] = true;
      ++count;
    }
    if (count == count_before || count == machine.state_count()) return is_reached;
  }
  const auto paths = is_forward ? ShortestPaths::from(machine, roots) : ShortestPaths::to(machine, roots);
  for (const StateId state : paths.order()) is_reached[state] = true;
  return is_reached;
}

}  // namespace

StateMap<bool> useful_states(const Transducer& machine) {
  StateMap<bool> is_useful = reached_from(machine, machine.initial_states(), Flow::forward);
  const StateMap<bool> leads_to_end = reached_from(machine, machine.final_states(), Flow::backward);
  for (const StateId state : machine.states()) {
    if (!leads_to_end[state]) is_useful[state] = false;
  }
  return is_useful;
}

Transducer trim(const Transducer& machine) { return restrict_to(machine, useful_states(machine)); }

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
