#include <algorithm>
#include <numeric>
#include <utility>

#include <fmt/core.h>

#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/path_counting.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/synchronize.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/core/detail/strings.hpp>

#include "properties/requirements.hpp"
#include "robustness/decoders/word_boundaries.hpp"

namespace codomata {
namespace {

// Sets of states are sorted words of their indices.
Word every_state(const Transducer& machine) {
  Word states(machine.state_count());
  std::iota(states.begin(), states.end(), 0U);
  return states;
}

Word successors(const Transducer& machine, WordView states, Letter letter) {
  Word next;
  for (const std::uint32_t state : states) {
    for (const EdgeId edge : machine.edges_from(state_at(state))) {
      if (machine.input(edge)[0] == letter) next.push_back(index_of(machine.target(edge)));
    }
  }
  std::ranges::sort(next);
  next.erase(std::unique(next.begin(), next.end()), next.end());
  return next;
}

// The sets in which the paths that read one word can end, by the length of the first such word.
class EndSets {
 public:
  EndSets(Transducer machine, const Limits& limits)
      : machine_(std::move(machine)), sets_(limits, "the search for a synchronizing pair") {
    sets_.start(every_state(machine_));
  }

  [[nodiscard]] IdRange<StateId> of_length(std::size_t length) const {
    return {firsts_[length], firsts_[length + 1]};
  }
  [[nodiscard]] WordView states(StateId set) const { return sets_[index_of(set)]; }
  [[nodiscard]] Word word(StateId set) const { return sets_.path(index_of(set)); }

  // Adds the next length. Returns false if the budget ends first.
  bool grow(Budget& budget) {
    const std::size_t length = firsts_.size() - 2;
    for (std::uint32_t left = of_length(length).size(); left > 0 && sets_.next(); --left) {
      for (Letter letter = 0; letter < machine_.input_alphabet().size(); ++letter) {
        if (!budget.spend(4 * (sets_.node().size() + length))) return false;
        const Word next = successors(machine_, sets_.node(), letter);
        if (!next.empty()) sets_.reach(next, letter);
      }
    }
    firsts_.push_back(sets_.size());
    return true;
  }

 private:
  Transducer machine_;
  LazySearch<WordView, Letter> sets_;
  std::vector<std::uint32_t> firsts_{0, 1};  // of each length
};

bool meet_at_one_boundary(const Code& code, WordView first, WordView second) {
  Word common;
  std::ranges::set_intersection(first, second, std::back_inserter(common));
  return common.size() == 1 && code.is_boundary(state_at(common[0]));
}

// The states of a prefix code's decoder that a string leads to, from anywhere, without passing the root.
struct StatesInside {
  Word states;
  bool has_reached_root;
};

}  // namespace

Outcome<SynchronizingText, OutOfStep> synchronizing_word(const Code& code, Budget budget,
                                                         const Limits& limits) {
  require_prefix(code, "a synchronizing word", limits);
  Automaton decoder;
  SynchronizeOptions options{.budget = budget};
  if (code.root()) {
    decoder = message_automaton(code, limits);
    options.targets = decoder.final_states();
  } else {
    const Subsets subsets = subset_construction(code.decoder_graph(), limits);
    decoder = subsets.automaton;
    for (const StateId state : decoder.states()) {
      if (code.is_boundary(state_at(subsets.members[index_of(state)].back())))
        options.targets.push_back(state);
    }
  }
  const auto found = synchronize(decoder, options, limits);
  if (found)
    return SynchronizingText{code.channel().spell(found->word), found->lower_bound, found->is_shortest()};
  const ShortestPaths paths = ShortestPaths::from(decoder, decoder.initial_states());
  const auto text_to = [&](StateId state) {
    return code.channel().spell(input_of(decoder, paths.path(state)));
  };
  return OutOfStep{{text_to(found.witness().states[0]), text_to(found.witness().states[1])}};
}

std::optional<SynchronizingPair> find_synchronizing_pair(const Code& code, Budget budget,
                                                         const Limits& limits) {
  EndSets forward(code.decoder_graph(), limits);
  EndSets backward(reverse(project(code.decoder_graph(), Side::input)), limits);
  for (std::size_t length = 0;; ++length) {
    const auto require = [&](bool is_within_budget) {
      if (is_within_budget) return;
      throw BudgetError(fmt::format("no pair of fewer than {} synchronizes", counted(length, "letter")));
    };
    if (length > 0) require(forward.grow(budget) && backward.grow(budget));
    bool has_candidates = false;
    for (std::size_t after = 0; after <= length; ++after) {
      for (const StateId head : forward.of_length(length - after)) {
        for (const StateId tail : backward.of_length(after)) {
          has_candidates = true;
          require(budget.spend(1 + (forward.states(head).size() + backward.states(tail).size()) / 4));
          if (!meet_at_one_boundary(code, forward.states(head), backward.states(tail))) continue;
          return SynchronizingPair{code.channel().spell(forward.word(head)),
                                   code.channel().spell(reversed(backward.word(tail)))};
        }
      }
    }
    if (!has_candidates) return std::nullopt;
  }
}

std::vector<Letter> synchronizing_codewords(const Code& code, Budget budget, const Limits& limits) {
  constexpr std::string_view purpose = "a synchronizing codeword";
  require_table(code, purpose);
  require_prefix(code, purpose, limits);
  const Transducer& decoder = code.decoder_graph();
  const StateId root = *code.root();
  const std::vector<Word> words = codewords_of(code);
  std::vector<Letter> order(words.size());
  std::iota(order.begin(), order.end(), 0U);
  std::ranges::sort(order, {}, [&](Letter symbol) -> const Word& { return words[symbol]; });
  const auto spend = [&](std::uint64_t steps) {
    if (!budget.spend(steps)) throw BudgetError("it has not tried every codeword");
  };
  const auto is_message = [&](WordView letters) {
    spend(letters.size());
    const auto path = path_reading(decoder, root, letters);
    return path && (path->empty() || decoder.target(path->back()) == root);
  };

  // Words that begin alike share the sets of their beginning.
  std::vector<StatesInside> after{{every_state(decoder), false}};  // by the letters read
  WordView previous;
  std::vector<Letter> symbols;
  for (const Letter symbol : order) {
    const WordView word = words[symbol];
    after.resize(common_prefix_length(std::exchange(previous, word), word) + 1);
    while (after.size() <= word.size()) {
      spend(4 * (1 + after.back().states.size()));
      Word states = successors(decoder, after.back().states, word[after.size() - 1]);
      const bool has_reached_root = std::erase(states, index_of(root)) > 0;
      after.push_back({std::move(states), has_reached_root});
    }
    bool synchronizes = !word.empty() && after.back().states.empty();
    for (std::size_t read = 1; synchronizes && read < word.size(); ++read)
      synchronizes = !after[read].has_reached_root || is_message(word.subspan(read));
    if (synchronizes) symbols.push_back(symbol);
  }
  std::ranges::sort(symbols);
  return symbols;
}

std::string describe(const OutOfStep& witness) {
  const auto shown = [](const std::string& text) { return text.empty() ? "nothing" : in_quotes(text); };
  return fmt::format("decoders that have read {} and {} never come in step", shown(witness.beginnings[0]),
                     shown(witness.beginnings[1]));
}

}  // namespace codomata
