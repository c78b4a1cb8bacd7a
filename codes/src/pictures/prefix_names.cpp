#include <array>
#include <memory>

#include <fmt/core.h>

#include <codomata/automata/search.hpp>
#include <codomata/core/word_set.hpp>

#include "picture_parts.hpp"
#include "properties/requirements.hpp"

namespace codomata {
namespace {

std::string subscript(std::uint32_t number) {
  constexpr std::array digits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  std::string text;
  for (const char digit : std::to_string(number)) text += digits.at(digit - '0');
  return text;
}

}  // namespace

StateNames prefix_names(const Transducer& machine, std::span<const StateId> roots) {
  const auto paths = std::make_shared<const ShortestPaths>(ShortestPaths::from(machine, roots));
  WordSet words;  // each is a root, or a shorter word and a letter
  StateMap<std::uint32_t> word_of(machine.state_count());
  StateMap<std::uint32_t> ranks(machine.state_count());  // among the states with its word, from 1
  std::vector<std::uint32_t> sharers;                    // how many states have each word
  for (const StateId state : paths->order()) {
    const auto link = paths->link(state);
    const Word key =
        link ? Word{word_of[machine.source(*link)], machine.input(*link)[0]} : Word{index_of(state)};
    word_of[state] = words.insert(key).index;
    sharers.resize(words.size());
    ranks[state] = ++sharers[word_of[state]];
  }
  return [=, has_one_root = roots.size() == 1](StateId state) -> std::string {
    const Path path = paths->path(state);
    std::string word = machine.input_alphabet().spell(input_of(machine, path));
    if (sharers[word_of[state]] > 1) word += subscript(ranks[state]);
    if (has_one_root) return path.empty() ? "ε" : word;
    if (path.empty()) return fmt::format("q{}", index_of(state));
    return fmt::format("q{}:{}", index_of(machine.source(path[0])), word);
  };
}

StateNames decoder_names(const Code& code) {
  return prefix_names(code.decoder_graph(), boundary_states(code));
}

}  // namespace codomata
