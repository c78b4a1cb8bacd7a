#include <algorithm>
#include <ranges>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/push_outputs.hpp>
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

// Each state before those that it leads to, unless there is a cycle.
std::optional<std::vector<StateId>> topological_order(const Transducer& machine) {
  std::vector<StateId> order(machine.states().begin(), machine.states().end());
  const auto leads_up = [&](EdgeId edge) { return machine.source(edge) < machine.target(edge); };
  if (std::ranges::all_of(machine.edges(), leads_up)) return order;
  const Components components = strong_components(machine);
  const auto is_loop = [&](EdgeId edge) { return machine.source(edge) == machine.target(edge); };
  if (components.count < order.size() || std::ranges::any_of(machine.edges(), is_loop)) return std::nullopt;
  for (const StateId state : machine.states()) order[components.count - 1 - components.of[state]] = state;
  return order;
}

// Without cycles, a state's class follows from its labels and the classes of its successors.
StateMap<StateId> classes_by_hashing(const Transducer& machine, std::span<const StateId> order) {
  StateMap<StateId> classes(machine.state_count());
  WordSet keys;
  Word key;
  for (const auto& state : std::views::reverse(order)) {
    key.clear();
    append_ending(key, machine, state);
    for (const EdgeId edge : machine.edges_from(state)) {
      if (machine.is_automaton() && machine.is_literal()) {
        key.push_back(machine.input(edge)[0]);
      } else {
        append_label(key, machine, edge);
      }
      key.push_back(index_of(classes[machine.target(edge)]));
    }
    classes[state] = state_at(keys.insert(key).index);
  }
  return classes;
}

StateMap<StateId> classes_in_any_order(const Transducer& machine) {
  if (const auto order = topological_order(machine)) return classes_by_hashing(machine, *order);
  const RefinablePartition blocks = refine(machine);
  StateMap<StateId> classes(machine.state_count());
  for (const StateId state : machine.states()) classes[state] = state_at(blocks.set_of(index_of(state)));
  return classes;
}

}  // namespace

StateMap<StateId> equivalence_classes(const Transducer& machine) {
  constexpr StateId unnumbered{UINT32_MAX};
  StateMap<StateId> classes = classes_in_any_order(machine);
  StateMap<StateId> numbers(machine.state_count(), unnumbered);
  std::size_t count = 0;
  for (StateId& number : classes) {
    if (numbers[number] == unnumbered) numbers[number] = state_at(count++);
    number = numbers[number];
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

Transducer minimize(const Transducer& machine, const Limits& limits) {
  Transducer useful = trim(machine);
  if (!useful.is_deterministic()) {
    auto sequential = determinize(useful, limits);
    if (!sequential)
      throw PropertyError("the machine has no sequential form: " + describe(useful, sequential.witness()));
    useful = *std::move(sequential);
  }
  if (useful.is_automaton() || useful.has_addends()) return quotient(useful, equivalence_classes(useful));
  const auto [first_output, pushed] = push_outputs(useful, limits);
  return with_first_output(quotient(pushed, equivalence_classes(pushed)), first_output, limits);
}

}  // namespace codomata
