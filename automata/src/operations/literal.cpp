#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/remove_epsilon.hpp>

namespace codomata {

Transducer literal_form(const Transducer& machine, const Limits& limits) {
  Transducer words = remove_empty_inputs(machine, limits);
  if (words.is_literal()) return words;

  TransducerBuilder builder = builder_without_edges(words, limits, "the literal form");
  for (const StateId state : words.states()) {
    // The edges are sorted, so each shares the most with the one before it.
    WordView previous;
    std::vector<StateId> branch{state};  // the state after each proper prefix of `previous`
    for (const EdgeId edge : words.edges_from(state)) {
      const WordView word = words.input(edge);
      branch.resize(std::min({common_prefix_length(previous, word) + 1, branch.size(), word.size()}));
      while (branch.size() < word.size()) {
        const StateId next = builder.add_state();
        builder.add_edge(branch.back(), next, word[branch.size() - 1]);
        branch.push_back(next);
      }
      builder.add_edge(branch.back(), words.target(edge), word.back(), words.output(edge),
                       words.addend(edge));
      previous = word;
    }
  }
  return std::move(builder).build();
}

}  // namespace codomata
