#include <boost/pending/disjoint_sets.hpp>
#include <fmt/core.h>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/apply.hpp>
#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/relabel.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// Hopcroft and Karp's test, on two deterministic automata side by side in one machine.
std::optional<Word> find_word_of_one(const Automaton& first, const Automaton& second, const Limits& limits) {
  const Automaton both = unite(first, second, limits);
  const StateId dead = state_at(both.state_count());
  const auto is_final = [&](StateId state) { return state != dead && both.is_final(state); };
  const auto after = [&](StateId state, Letter letter) {
    const auto edges = state == dead ? IdRange<EdgeId>(0, 0) : both.edges_reading(state, letter);
    return edges.empty() ? dead : both.target(edges[0]);
  };
  boost::disjoint_sets_with_storage<> classes(both.state_count() + 1);
  const auto joins_two_classes = [&](StatePair pair) {
    const std::size_t left = classes.find_set(std::size_t{index_of(pair[0])});
    const std::size_t right = classes.find_set(std::size_t{index_of(pair[1])});
    if (left != right) classes.link(left, right);
    return left != right;
  };
  LazySearch<StatePair, Letter> search(limits, "the comparison");
  const StatePair start{first.state_count() == 0 ? dead : state_at(0), state_at(first.state_count())};
  if (joins_two_classes(start)) search.start(start);
  while (search.next()) {
    const StatePair pair = search.node();
    if (is_final(pair[0]) != is_final(pair[1])) return search.path();
    for (const StateId state : pair) {
      for (const EdgeId edge : state == dead ? IdRange<EdgeId>(0, 0) : both.edges_from(state)) {
        const Letter letter = both.input(edge)[0];
        const StatePair next{after(pair[0], letter), after(pair[1], letter)};
        if (joins_two_classes(next)) search.reach(next, letter);
      }
    }
  }
  return std::nullopt;
}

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
  if (const auto word = find_word_of_one(words_of(machines[0]), words_of(machines[1]), limits)) {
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
