#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/synchronize.hpp>
#include <codomata/core/detail/strings.hpp>

#include "operations/merging.hpp"

namespace codomata {
namespace {

using StateSet = Word;  // the indices of states, in increasing order

// What each letter does to sets of states.
class LetterAction {
 public:
  LetterAction(const Transducer& machine, const Limits& limits) : letters_(machine.input_alphabet().size()) {
    const std::uint64_t size = std::uint64_t{machine.state_count()} * letters_;
    limits.check(Limit::table_size, size * sizeof(std::uint32_t), "the search for a synchronizing word");
    next_.assign(size, nowhere);
    for (const EdgeId edge : machine.edges()) {
      const std::size_t source = index_of(machine.source(edge));
      std::uint32_t& target = next_[source * letters_ + machine.input(edge)[0]];
      if (target != nowhere) {
        throw PropertyError(fmt::format("the machine is not deterministic: two edges from state {} read {}",
                                        source,
                                        in_quotes(machine.input_alphabet().spell(machine.input(edge)))));
      }
      target = index_of(machine.target(edge));
    }
  }

  [[nodiscard]] Letter letters() const { return letters_; }
  [[nodiscard]] bool is_total() const { return std::ranges::find(next_, nowhere) == next_.end(); }

  void apply(StateSet& states, WordView word) const {
    for (const Letter letter : word) {
      for (std::uint32_t& state : states) state = next_[std::size_t{state} * letters_ + letter];
      std::erase(states, nowhere);
    }
    std::ranges::sort(states);
    states.erase(std::unique(states.begin(), states.end()), states.end());
  }

 private:
  static constexpr std::uint32_t nowhere = UINT32_MAX;

  Letter letters_;
  std::vector<std::uint32_t> next_;
};

using ImageSearch = LazySearch<WordView, Letter>;

// Adds the images of the search's current set, and returns the first new one that is a single state and
// passes `is_goal`. On pairs this walks the pair graph.
std::optional<std::uint32_t> add_images(ImageSearch& search, const LetterAction& action,
                                        const std::predicate<StateId> auto& is_goal) {
  StateSet image;
  for (Letter letter = 0; letter < action.letters(); ++letter) {
    image.assign(search.node().begin(), search.node().end());
    action.apply(image, WordView(&letter, 1));
    if (image.empty()) continue;
    const auto [number, is_new] = search.reach(image, letter);
    if (is_new && image.size() == 1 && is_goal(state_at(image[0]))) return number;
  }
  return std::nullopt;
}

class Synchronizer {
 public:
  using Answer = Outcome<SynchronizingWord, StatesApart>;

  Synchronizer(const Transducer& machine, std::span<const StateId> targets, const Limits& limits)
      : machine_(machine),
        limits_(limits),
        action_(machine, limits),
        to_target_(ShortestPaths::to(machine, targets)) {}

  Answer run(Budget budget) const {
    StateSet all(machine_.state_count());
    std::iota(all.begin(), all.end(), 0U);
    Answer greedy = merge_greedily(all, {});
    if (!greedy && (action_.is_total() || strong_components(machine_).count == 1)) return greedy;
    if (all.size() == 1) return greedy;

    const auto is_target = [&](StateId state) {
      return to_target_.reaches(state) && !to_target_.link(state);
    };
    ImageSearch search(no_limits, "the search for a synchronizing word");  // at a limit it settles for less
    std::uint32_t smallest = 0;
    for (search.start(all); search.next();) {
      if (search.node().size() < search[smallest].size()) smallest = search.current();
      if (!budget.spend((search.node().size() + cost_of_a_set) * action_.letters()) ||
          search.bytes() > limits_.memory || search.size() > limits_.states) {
        return shorter(greedy, merge_greedily(to_word(search[smallest]), search.path(smallest)),
                       search.path().size() + 1);
      }
      if (const auto goal = add_images(search, action_, is_target)) {
        const Word word = search.path(*goal);
        return SynchronizingWord{word, state_at(search[*goal][0]), word.size()};
      }
    }
    return greedy;
  }

 private:
  static constexpr std::size_t cost_of_a_set = 8;  // steps, to look it up
  static constexpr std::size_t states_paired = 32;
  static constexpr std::size_t most_states_for_pairs = 1U << 14;

  // A shortest word that leaves exactly one state of some pair.
  [[nodiscard]] std::optional<Word> find_merging_word(const StateSet& states) const {
    ImageSearch search(limits_, the_pair_graph);
    for (std::size_t second = 1; second < std::min(states.size(), states_paired); ++second) {
      for (std::size_t first = 0; first < second; ++first)
        search.start(std::array{states[first], states[second]});
    }
    while (search.next()) {
      if (const auto goal = add_images(search, action_, [](StateId) { return true; }))
        return search.path(*goal);
    }
    return std::nullopt;
  }

  // Goes on from `states`, which `word` has led to.
  Answer merge_greedily(StateSet states, Word word) const {
    if (machine_.state_count() > most_states_for_pairs) {
      MergedStates start = merge_at_random(machine_, std::move(states));
      append(word, start.word);
      states = std::move(start.states);
    }
    while (states.size() > 1) {
      const auto next = find_merging_word(states);
      if (!next) return StatesApart{{state_at(states[0]), state_at(states[1])}};
      action_.apply(states, *next);
      append(word, *next);
      limits_.check(Limit::memory, word.size() * sizeof(Letter), "the synchronizing word");
    }
    const StateId merged = state_at(states[0]);
    if (!to_target_.reaches(merged)) return StatesApart{{merged, merged}};
    const Path rest = to_target_.path(merged);
    append(word, input_of(machine_, rest));
    return SynchronizingWord{word, rest.empty() ? merged : machine_.target(rest.back()), 0};
  }

  static SynchronizingWord shorter(const Answer& first, const Answer& second, std::size_t lower_bound) {
    if (!first && !second) {
      throw BudgetError(fmt::format("no word of fewer than {} synchronizes; longer ones were not all tried",
                                    counted(lower_bound, "letter")));
    }
    SynchronizingWord best =
        !second || (first && first->word.size() <= second->word.size()) ? *first : *second;
    best.lower_bound = lower_bound;
    return best;
  }

  const Transducer& machine_;
  const Limits& limits_;
  LetterAction action_;
  ShortestPaths to_target_;
};

}  // namespace

Outcome<SynchronizingWord, StatesApart> synchronize(const Transducer& machine,
                                                    const SynchronizeOptions& options, const Limits& limits) {
  const Transducer literal = literal_form(machine, limits);
  if (literal.state_count() == 0) throw PropertyError("a machine without states has no synchronizing word");
  std::vector<StateId> targets = options.targets;
  for (const StateId target : targets) {
    if (index_of(target) >= literal.state_count())
      throw InputError(fmt::format("the machine has no state {}", index_of(target)));
  }
  if (targets.empty()) targets.assign(literal.states().begin(), literal.states().end());
  return Synchronizer(literal, targets, limits).run(options.budget);
}

std::string describe(const StatesApart& witness) {
  const auto [first, second] = witness.states;
  if (first == second) return fmt::format("no target can be reached from state {}", index_of(first));
  return fmt::format("no word brings states {} and {} together", index_of(first), index_of(second));
}

}  // namespace codomata
