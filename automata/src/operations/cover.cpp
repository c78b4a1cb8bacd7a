#include <algorithm>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/cover.hpp>
#include <codomata/automata/detail/first_subsets.hpp>
#include <codomata/automata/literal.hpp>

namespace codomata {

Covering cover_first_subsets(const Transducer& machine, std::uint64_t count, const Limits& limits) {
  const Transducer literal = literal_form(machine, limits);
  Covering covering{.subsets = first_subsets(literal, count, limits)};
  const auto& [sets, members] = covering.subsets;

  TransducerBuilder builder = builder_like(literal, limits, "the covering");
  StateMap<StateId> first_of;
  for (const StateId set : sets.states()) {
    first_of.push_back(builder.add_states(members[index_of(set)].size()));
    for (const std::uint32_t member : members[index_of(set)]) {
      covering.subset_of.push_back(set);
      covering.state_of.push_back(state_at(member));
    }
  }

  for (const StateId state : IdRange<StateId>(0, builder.state_count())) {
    const StateId set = covering.subset_of[state];
    const StateId member = covering.state_of[state];
    if (sets.is_initial(set)) builder.set_initial(state);
    builder.copy_finality(state, literal, member);
    if (index_of(set) >= count) continue;
    for (const EdgeId edge : literal.edges_from(member)) {
      const StateId next = sets.target(sets.edges_reading(set, literal.input(edge))[0]);
      const WordView candidates = members[index_of(next)];
      const auto place =
          std::ranges::lower_bound(candidates, index_of(literal.target(edge))) - candidates.begin();
      builder.copy_edge(state, state_at(index_of(first_of[next]) + place), literal, edge);
    }
  }
  covering.machine = std::move(builder).build();
  return covering;
}

Covering cover(const Transducer& machine, const Limits& limits) {
  return cover_first_subsets(machine, UINT64_MAX, limits);
}

}  // namespace codomata
