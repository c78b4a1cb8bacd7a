#include <map>

#include <codomata/automata/search.hpp>
#include <codomata/codes/kraft.hpp>

namespace codomata {
namespace {

Rational weight_of_length(const Code& code, std::size_t length) {
  return {1, pow(BigInteger(code.channel().size()), static_cast<unsigned>(length))};
}

// A table's edges are whole words, so its sum needs one term for each length.
Rational sum_over_loops(const Code& code) {
  std::map<std::size_t, std::uint64_t> counts;
  for (const EdgeId edge : code.graph().edges()) ++counts[code.graph().input(edge).size()];
  Rational sum;
  for (const auto& [length, count] : counts) sum += weight_of_length(code, length) * count;
  return sum;
}

// The sum for a state is a constant plus multiples of the sums for other states.
struct Equation {
  Rational constant;
  std::map<StateId, Rational> terms;

  // Replaces the term for `state`, if there is one. Returns the number of operations.
  std::size_t substitute(StateId state, const Equation& value) {
    const auto term = terms.extract(state);
    if (term.empty()) return 0;
    constant += term.mapped() * value.constant;
    for (const auto& [other, factor] : value.terms) terms[other] += term.mapped() * factor;
    return value.terms.size() + 1;
  }

  // Solves for `state`, unless the loops through it make the series diverge.
  bool isolate(StateId state) {
    const auto loop = terms.extract(state);
    if (loop.empty()) return true;
    if (loop.mapped() >= 1) return false;
    const Rational turns = 1 / (1 - loop.mapped());
    constant *= turns;
    for (auto& term : terms) term.second *= turns;
    return true;
  }
};

}  // namespace

std::optional<Rational> kraft_sum(const Code& code, const Limits& limits) {
  if (code.root() && code.graph().state_count() == 1) return sum_over_loops(code);
  const Transducer words = codeword_graph(code);
  const Rational letter = weight_of_length(code, 1);
  const Components components = strong_components(words);
  StateMap<Equation> sums(words.state_count());
  std::uint64_t operations = 0;
  // Gaussian elimination within each component; those that it leads to are solved before it.
  for (const std::vector<StateId>& states : components.members()) {
    for (const StateId state : states) {
      Equation& equation = sums[state];
      equation.constant = words.is_final(state) ? 1 : 0;
      for (const EdgeId edge : words.edges_from(state)) equation.terms[words.target(edge)] += letter;
      for (const EdgeId edge : words.edges_from(state)) {
        const StateId target = words.target(edge);
        if (components.of[target] != components.of[state]) equation.substitute(target, sums[target]);
      }
    }
    for (const StateId state : states) {
      if (!sums[state].isolate(state)) return std::nullopt;
      for (const StateId other : states) operations += 1 + 16 * sums[other].substitute(state, sums[state]);
      limits.check(Limit::edges, operations, "the Kraft sum");
    }
  }
  return sums[words.initial_states()[0]].constant;
}

}  // namespace codomata
