#include <bit>
#include <map>

#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/kraft.hpp>

namespace codomata {
namespace {

// The steps of reducing a fraction of these two numbers, beyond those that any operation takes.
std::uint64_t steps_to_reduce(const BigInteger& first, const BigInteger& second) {
  return std::uint64_t{first.backend().size()} * second.backend().size() / 2;
}

// Powers of two cancel by a shift.
std::uint64_t steps_to_cancel(const Code& code, const BigInteger& power, const BigInteger& other) {
  return std::has_single_bit(code.channel().size()) ? 0 : steps_to_reduce(power, other);
}

Rational weight_of_length(const Code& code, std::size_t length, const Limits& limits) {
  const BigInteger power = pow(BigInteger(code.channel().size()), static_cast<unsigned>(length));
  limits.check(Limit::edges, steps_to_cancel(code, power, power), "the Kraft sum");
  return {1, power};
}

// A table's edges are whole words, so its sum needs one term for each length.
Rational sum_over_loops(const Code& code, const Limits& limits) {
  std::map<std::size_t, std::uint64_t> counts;
  for (const EdgeId edge : code.graph().edges()) ++counts[code.graph().input(edge).size()];
  Rational sum;
  std::uint64_t steps = 0;
  for (const auto& [length, count] : counts) {
    const Rational term = weight_of_length(code, length, limits) * count;
    steps += steps_to_cancel(code, denominator(sum), denominator(term));
    limits.check(Limit::edges, steps, "the Kraft sum");
    sum += term;
  }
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
  if (code.root() && code.graph().state_count() == 1) return sum_over_loops(code, limits);
  const Transducer words = join_chains(project(codeword_graph(code), Side::input), Chains::all);
  const Components components = strong_components(words);
  StateMap<Equation> sums(words.state_count());
  std::uint64_t operations = 0;
  // Gaussian elimination within each component; those that it leads to are solved before it.
  for (const std::vector<StateId>& states : components.members()) {
    for (const StateId state : states) {
      Equation& equation = sums[state];
      equation.constant = words.is_final(state) ? 1 : 0;
      for (const EdgeId edge : words.edges_from(state))
        equation.terms[words.target(edge)] += weight_of_length(code, words.input(edge).size(), limits);
      for (const EdgeId edge : words.edges_from(state)) {
        const StateId target = words.target(edge);
        if (components.of[target] != components.of[state]) equation.substitute(target, sums[target]);
      }
    }
    for (const StateId state : states) {
      if (!sums[state].isolate(state)) return std::nullopt;
      for (const StateId other : states) operations += 1 + 16 * sums[other].substitute(state, sums[state]);
      const BigInteger divisor = denominator(sums[state].constant);
      operations += steps_to_reduce(numerator(sums[state].constant), divisor);
      limits.check(Limit::edges, operations, "the Kraft sum");
    }
  }
  return sums[words.initial_states()[0]].constant;
}

}  // namespace codomata
