#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/word_set.hpp>

#include "partition.hpp"

namespace codomata {
namespace {

// Both append a sequence from which the ending, or the label, could be read back.
void append_ending(Word& key, const Transducer& machine, StateId state) {
  key.push_back(machine.is_final(state) ? static_cast<Letter>(machine.final_output(state).size() + 1) : 0);
  if (machine.is_final(state)) append(key, machine.final_output(state));
}

void append_label(Word& key, const Transducer& machine, EdgeId edge) {
  for (const WordView word : {machine.input(edge), machine.output(edge)}) {
    key.push_back(static_cast<Letter>(word.size()));
    append(key, word);
  }
  if (machine.has_addends()) {
    key.push_back(static_cast<Letter>(machine.addend(edge)));
    key.push_back(static_cast<Letter>(machine.addend(edge) >> 32));
  }
}

template <Id T>
RefinablePartition partition_by(const Transducer& machine, IdRange<T> ids,
                                void (*append_key)(Word&, const Transducer&, T)) {
  WordSet keys;
  Word key;
  std::vector<std::uint32_t> sets;
  sets.reserve(ids.size());
  for (const T id : ids) {
    key.clear();
    append_key(key, machine, id);
    sets.push_back(keys.insert(key).index);
  }
  return {std::move(sets), keys.size()};
}

// Blocks of states and bundles of edges split each other until neither changes.
RefinablePartition refine(const Transducer& machine) {
  RefinablePartition blocks = partition_by(machine, machine.states(), append_ending);
  RefinablePartition bundles = partition_by(machine, machine.edges(), append_label);
  const IncomingEdges incoming(machine);
  for (std::uint32_t bundle = 0, block = 1; bundle < bundles.set_count(); ++bundle) {
    for (const std::uint32_t edge : bundles.members(bundle))
      blocks.mark(index_of(machine.source(edge_at(edge))));
    blocks.split();
    for (; block < blocks.set_count(); ++block) {
      for (const std::uint32_t state : blocks.members(block)) {
        for (const EdgeId edge : incoming[state_at(state)]) bundles.mark(index_of(edge));
      }
      bundles.split();
    }
  }
  return blocks;
}

}  // namespace

StateMap<StateId> equivalence_classes(const Transducer& machine) {
  const RefinablePartition blocks = refine(machine);
  std::vector<std::optional<StateId>> numbers(blocks.set_count());
  StateMap<StateId> classes(machine.state_count());
  std::size_t count = 0;
  for (const StateId state : machine.states()) {
    auto& number = numbers[blocks.set_of(index_of(state))];
    if (!number) number = state_at(count++);
    classes[state] = *number;
  }
  return classes;
}

Transducer quotient(const Transducer& machine, const StateMap<StateId>& classes) {
  std::vector<StateId> first_members;
  for (const StateId state : machine.states()) {
    if (index_of(classes[state]) == first_members.size()) first_members.push_back(state);
  }
  TransducerBuilder builder = builder_like(machine, no_limits);
  builder.add_states(first_members.size());
  for (const StateId state : machine.initial_states()) builder.set_initial(classes[state]);
  for (const StateId state : first_members) {
    builder.copy_finality(classes[state], machine, state);
    for (const EdgeId edge : machine.edges_from(state)) {
      builder.copy_edge(classes[state], classes[machine.target(edge)], machine, edge);
    }
  }
  return std::move(builder).build();
}

Transducer minimize(const Transducer& machine) {
  const Transducer useful = trim(machine);
  if (!useful.is_deterministic()) {
    throw PropertyError("only a deterministic machine can be minimized: determinize it first");
  }
  return quotient(useful, equivalence_classes(useful));
}

}  // namespace codomata
