#include "prefix_names.hpp"

#include <array>
#include <memory>

#include <fmt/core.h>

#include <codomata/automata/search.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {
namespace {

std::string subscript(std::uint32_t number) {
  constexpr std::array digits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  std::string text;
  for (const char digit : std::to_string(number)) text += digits.at(digit - '0');
  return text;
}

class PrefixNames {
 public:
  PrefixNames(const Transducer& machine, std::span<const StateId> roots)
      : machine_(machine),
        paths_(ShortestPaths::from(machine, roots)),
        has_one_root_(roots.size() == 1),
        word_of_(machine.state_count()),
        rank_(machine.state_count()) {
    WordSet words;  // each is a root, or a shorter word and a letter
    for (const StateId state : paths_.order()) {
      const auto link = paths_.link(state);
      const Word key =
          link ? Word{word_of_[machine.source(*link)], machine.input(*link)[0]} : Word{index_of(state)};
      word_of_[state] = words.insert(key).index;
      sharers_.resize(words.size());
      rank_[state] = ++sharers_[word_of_[state]];
    }
  }

  [[nodiscard]] std::string of(StateId state) const {
    const Path path = paths_.path(state);
    std::string word = machine_.input_alphabet().spell(input_of(machine_, path));
    if (sharers_[word_of_[state]] > 1) word += subscript(rank_[state]);
    if (has_one_root_) return path.empty() ? "ε" : word;
    if (path.empty()) return fmt::format("q{}", index_of(state));
    return fmt::format("q{}:{}", index_of(machine_.source(path[0])), word);
  }

 private:
  Transducer machine_;
  ShortestPaths paths_;
  bool has_one_root_;
  StateMap<std::uint32_t> word_of_;
  StateMap<std::uint32_t> rank_;        // among the states with its word, from 1
  std::vector<std::uint32_t> sharers_;  // how many states have each word
};

}  // namespace

StateNames prefix_names(const Transducer& machine, std::span<const StateId> roots) {
  const auto names = std::make_shared<const PrefixNames>(machine, roots);
  return [names](StateId state) { return names->of(state); };
}

std::vector<StateId> boundary_states(const Code& code) {
  if (const auto root = code.root()) return {*root};
  return {code.graph().states().begin(), code.graph().states().end()};
}

StateNames decoder_names(const Code& code) {
  return prefix_names(code.decoder_graph(), boundary_states(code));
}

}  // namespace codomata
