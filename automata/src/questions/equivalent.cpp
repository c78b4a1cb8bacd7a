#include <boost/pending/disjoint_sets.hpp>
#include <fmt/core.h>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/apply.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/relabel.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>

#include "core/src/strings.hpp"

namespace codomata {
namespace {

// Hopcroft and Karp's test, on two deterministic automata side by side in one machine.
class LanguageComparison {
 public:
  LanguageComparison(const Automaton& first, const Automaton& second, const Limits& limits)
      : both_(unite(first, second, limits)),
        dead_(state_at(both_.state_count())),
        classes_(both_.state_count() + 1) {
    add({{first.state_count() == 0 ? dead_ : state_at(0), state_at(first.state_count())}, 0, 0});
  }

  std::optional<Word> run() && {
    for (std::size_t at = 0; at < pairs_.size(); ++at) {
      const auto states = pairs_[at].states;
      if (is_final(states[0]) != is_final(states[1])) return word_to(at);
      for (const StateId state : states) {
        if (state == dead_) continue;
        for (const EdgeId edge : both_.edges_from(state)) {
          const Letter letter = both_.input(edge)[0];
          add({{after(states[0], letter), after(states[1], letter)}, letter, at});
        }
      }
    }
    return std::nullopt;
  }

 private:
  struct Pair {
    std::array<StateId, 2> states;
    Letter letter;
    std::size_t parent;
  };

  [[nodiscard]] bool is_final(StateId state) const { return state != dead_ && both_.is_final(state); }

  [[nodiscard]] StateId after(StateId state, Letter letter) const {
    if (state == dead_) return dead_;
    const auto edges = both_.edges_reading(state, letter);
    return edges.empty() ? dead_ : both_.target(edges[0]);
  }

  void add(const Pair& pair) {
    const std::size_t left = classes_.find_set(std::size_t{index_of(pair.states[0])});
    const std::size_t right = classes_.find_set(std::size_t{index_of(pair.states[1])});
    if (left == right) return;
    classes_.link(left, right);
    pairs_.push_back(pair);
  }

  [[nodiscard]] Word word_to(std::size_t at) const {
    Word word;
    for (; at != 0; at = pairs_[at].parent) word.push_back(pairs_[at].letter);
    return reversed(word);
  }

  Automaton both_;
  StateId dead_;
  boost::disjoint_sets_with_storage<> classes_;
  std::vector<Pair> pairs_;
};

Difference difference_at(const std::array<Transducer, 2>& machines, WordView input, const Limits& limits) {
  const auto output_from = [&](const Transducer& machine) -> std::optional<std::string> {
    const std::vector<Word> outputs = apply(machine, input, 1, limits);
    return outputs.empty() ? std::nullopt : std::optional(machine.output_alphabet().spell(outputs[0]));
  };
  return {machines[0].input_alphabet().spell(input), {output_from(machines[0]), output_from(machines[1])}};
}

}  // namespace

std::optional<Difference> find_difference(const Transducer& first, const Transducer& second,
                                          const Limits& limits) {
  if (first.has_addends() || second.has_addends())
    throw InputError("machines with addends cannot be compared");
  const Alphabet input = merged(first.input_alphabet(), second.input_alphabet());
  const Alphabet output = merged(first.output_alphabet(), second.output_alphabet());
  const std::array machines{trim(relabel(first, input, output)), trim(relabel(second, input, output))};
  const auto words_of = [&](const Transducer& machine) {
    return subset_construction(project(machine, Side::input), limits).automaton;
  };
  if (const auto word = LanguageComparison(words_of(machines[0]), words_of(machines[1]), limits).run()) {
    return difference_at(machines, *word, limits);
  }
  const auto clash = find_two_outputs(unite(machines[0], machines[1], limits), limits);
  if (!clash) return std::nullopt;
  for (const Transducer& machine : machines) {
    if (const auto own = find_two_outputs(machine, limits)) {
      throw InputError("only functional transducers can be compared, and " + describe(machine, *own));
    }
  }
  return difference_at(machines, clash->input, limits);
}

std::string describe(const Difference& difference) {
  const auto& [first, second] = difference.outputs;
  const std::string input = in_quotes(difference.input);
  if (!first || !second) return fmt::format("only the {} accepts {}", first ? "first" : "second", input);
  return fmt::format("for {} the first writes {} and the second {}", input, in_quotes(*first),
                     in_quotes(*second));
}

}  // namespace codomata
