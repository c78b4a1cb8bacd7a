#include <algorithm>
#include <numeric>

#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/detail/left_automaton.hpp>
#include <codomata/core/detail/mapped.hpp>

namespace codomata {
namespace {

constexpr std::string_view left_automaton_name = "the sets of the covering";

}  // namespace

Word targets_of(const Transducer& machine, const std::vector<Origin>& origins) {
  return mapped(origins, [&](Origin origin) { return index_of(machine.target(origin.edge)); });
}

std::vector<Origin> origins_after(const Transducer& machine, WordView states, Letter letter) {
  std::vector<Origin> origins;
  for (std::uint32_t member = 0; member < states.size(); ++member) {
    for (const EdgeId edge : machine.edges_reading(state_at(states[member]), letter))
      origins.push_back({member, edge});
  }
  std::ranges::sort(origins, {},
                    [&](Origin origin) { return std::pair(machine.target(origin.edge), origin.edge); });
  return origins;
}

std::optional<std::uint32_t> LeftAutomaton::Passage::trace_back(
    std::uint32_t member, std::span<EdgeId, longest_passage> path) const {
  for (std::size_t at = length; at-- > 0;) {
    const Origin origin = origins[at][member];
    if (origin.member == none) return std::nullopt;
    path[at] = origin.edge;
    member = origin.member;
  }
  return member;
}

// The largest sets go first, since what follows from a set includes all that follows from its subsets.
std::optional<LeftAutomaton> LeftAutomaton::with_sets_of(const Transducer& machine, const Limits& limits) {
  LeftAutomaton met(machine);
  LazySearch<WordView, std::monostate, std::size_t> search(limits, left_automaton_name);
  const Word initials = mapped(machine.initial_states(), [](StateId state) { return index_of(state); });
  for (search.start(initials); search.next();) {
    const Word states = to_word(search.node());
    if (states.empty() || met.set_with(states)) continue;
    met.add_set(states);
    for (Letter letter = 0; letter < met.letters_; ++letter) {
      const Word targets = targets_of(machine, origins_after(machine, states, letter));
      if (std::ranges::adjacent_find(targets) != targets.end()) return std::nullopt;
      search.reach(targets, {}, machine.state_count() - targets.size());
    }
  }
  std::vector<std::uint32_t> order(met.sets_.size());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::stable_sort(order, std::greater(), [&](std::uint32_t set) { return met.sets_[set].size(); });
  LeftAutomaton maximal(machine);
  for (const std::uint32_t set : order) {
    if (!maximal.set_with(met.sets_[set])) maximal.add_set(met.sets_[set]);
  }
  return maximal;
}

std::optional<LeftAutomaton> LeftAutomaton::of(const Transducer& machine, const Limits& limits) try {
  std::optional<LeftAutomaton> left = with_sets_of(machine, limits);
  for (std::uint32_t set = 0; left && set < left->sets_.size(); ++set) {
    for (Letter letter = 0; letter < left->letters_; ++letter) left->add_step(machine, set, letter);
    limits.check(Limit::memory, (left->steps_.size() + left->origins_.size()) * sizeof(Origin),
                 left_automaton_name);
  }
  return left;
} catch (const LimitError&) {
  return std::nullopt;
}

void LeftAutomaton::add_set(WordView states) {
  const std::uint32_t set = sets_.insert(states).index;
  for (const std::uint32_t state : states) sets_of_[state_at(state)].push_back(set);
  largest_set_ = std::max(largest_set_, states.size());
}

void LeftAutomaton::add_step(const Transducer& machine, std::uint32_t set, Letter letter) {
  const std::vector<Origin> origins = origins_after(machine, sets_[set], letter);
  const Word targets = targets_of(machine, origins);
  const auto target = set_with(targets);
  steps_.push_back({target.value_or(none), static_cast<std::uint32_t>(origins_.size())});
  std::size_t next = 0;
  for (const std::uint32_t state : target ? sets_[*target] : WordView())
    origins_.push_back(next < targets.size() && targets[next] == state ? origins[next++] : Origin{none, {}});
}

std::optional<std::uint32_t> LeftAutomaton::set_with(WordView states) const {
  if (states.empty()) return std::nullopt;
  const auto sets_of = [&](std::uint32_t state) { return std::span(sets_of_[state_at(state)]); };
  const auto rarest =
      std::ranges::min(states, {}, [&](std::uint32_t state) { return sets_of(state).size(); });
  for (const std::uint32_t set : sets_of(rarest)) {
    if (std::ranges::includes(sets_[set], states)) return set;
  }
  return std::nullopt;
}

std::optional<LeftAutomaton::Passage> LeftAutomaton::read(std::uint32_t set, WordView word) const {
  Passage passage{.target = set};
  for (const Letter letter : word) {
    if (letter >= letters_) return std::nullopt;
    const Step step = steps_[std::size_t{passage.target} * letters_ + letter];
    if (step.target == none) return std::nullopt;
    passage.target = step.target;
    passage.origins.at(passage.length++) = &origins_[step.first_origin];
  }
  return passage;
}

}  // namespace codomata
