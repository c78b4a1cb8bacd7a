#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/project.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/synchronize.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/core/strings.hpp>

#include "prefix_automaton.hpp"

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
  struct Entry {
    std::uint32_t set;
    Word word;
  };

  explicit EndSets(Transducer machine) : machine_(std::move(machine)) {
    by_length_.push_back({{sets_.insert(every_state(machine_)).index, {}}});
  }

  [[nodiscard]] WordView states(const Entry& entry) const { return sets_[entry.set]; }
  [[nodiscard]] const std::vector<Entry>& of_length(std::size_t length) const { return by_length_[length]; }

  // Adds the next length. Returns false if the budget ends first.
  bool grow(Budget& budget, const Limits& limits) {
    std::vector<Entry> entries;
    for (const Entry& entry : by_length_.back()) {
      for (Letter letter = 0; letter < machine_.input_alphabet().size(); ++letter) {
        if (!budget.spend(4 * (states(entry).size() + entry.word.size()))) return false;
        const Word next = successors(machine_, states(entry), letter);
        if (next.empty()) continue;
        const auto [set, is_new] = sets_.insert(next);
        limits.check(Limit::memory, sets_.bytes(), "the search for a synchronizing pair");
        if (is_new) entries.push_back({set, joined(entry.word, WordView(&letter, 1))});
      }
    }
    by_length_.push_back(std::move(entries));
    return true;
  }

 private:
  Transducer machine_;
  WordSet sets_;
  std::vector<std::vector<Entry>> by_length_;
};

bool meet_at_one_boundary(const Code& code, WordView first, WordView second) {
  Word common;
  std::ranges::set_intersection(first, second, std::back_inserter(common));
  return common.size() == 1 && code.is_boundary(state_at(common[0]));
}

bool is_message(const Code& code, WordView letters) {
  Word states{index_of(*code.root())};
  for (const Letter letter : letters) states = successors(code.decoder_graph(), states, letter);
  return std::ranges::binary_search(states, index_of(*code.root()));
}

// `states` are those that the first letter of `word` leads to, from anywhere.
bool is_synchronizing_codeword(const Code& code, WordView word, Word states) {
  for (std::size_t read = 1;; ++read) {
    if (std::erase(states, index_of(*code.root())) > 0 && !is_message(code, word.subspan(read))) return false;
    if (read == word.size() || states.empty()) return states.empty();
    states = successors(code.decoder_graph(), states, word[read]);
  }
}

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
  if (found) {
    return SynchronizingText{code.channel().spell(found->word), "", found->lower_bound, found->is_shortest()};
  }
  const ShortestPaths paths = ShortestPaths::from(decoder, decoder.initial_states());
  const auto text_to = [&](StateId state) {
    return code.channel().spell(input_of(decoder, paths.path(state)));
  };
  return OutOfStep{{text_to(found.witness().states[0]), text_to(found.witness().states[1])}};
}

std::optional<SynchronizingText> find_synchronizing_pair(const Code& code, Budget budget,
                                                         const Limits& limits) {
  EndSets forward(code.decoder_graph());
  EndSets backward(reverse(project(code.decoder_graph(), Side::input)));
  for (std::size_t length = 0;; ++length) {
    const auto require = [&](bool is_within_budget) {
      if (is_within_budget) return;
      throw BudgetError(fmt::format("no pair of fewer than {} synchronizes", counted(length, "letter")));
    };
    if (length > 0) require(forward.grow(budget, limits) && backward.grow(budget, limits));
    bool has_candidates = false;
    for (std::size_t after = 0; after <= length; ++after) {
      for (const EndSets::Entry& head : forward.of_length(length - after)) {
        for (const EndSets::Entry& tail : backward.of_length(after)) {
          has_candidates = true;
          require(budget.spend(1 + (forward.states(head).size() + backward.states(tail).size()) / 4));
          if (!meet_at_one_boundary(code, forward.states(head), backward.states(tail))) continue;
          return SynchronizingText{code.channel().spell(head.word), code.channel().spell(reversed(tail.word)),
                                   length, true};
        }
      }
    }
    if (!has_candidates) return std::nullopt;
  }
}

std::vector<Letter> synchronizing_codewords(const Code& code, Budget budget) {
  require_table(code, "the search for synchronizing codewords");
  const Transducer& decoder = code.decoder_graph();
  const std::vector<Word> words = codewords_of(code);
  if (!budget.spend(words.size() * decoder.state_count() / 2))
    throw BudgetError(fmt::format("it takes {} steps", words.size() * decoder.state_count() / 2));
  std::vector<Word> after_letter;
  for (Letter letter = 0; letter < code.channel().size(); ++letter)
    after_letter.push_back(successors(decoder, every_state(decoder), letter));
  std::vector<Letter> symbols;
  for (Letter symbol = 0; symbol < words.size(); ++symbol) {
    const Word& word = words[symbol];
    if (!word.empty() && is_synchronizing_codeword(code, word, after_letter[word[0]]))
      symbols.push_back(symbol);
  }
  return symbols;
}

}  // namespace codomata
