#include <bit>
#include <map>

#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/kraft.hpp>
#include <codomata/core/detail/linear_system.hpp>

namespace codomata {
namespace {

constexpr std::uint64_t steps_for_a_product = 16;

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

}  // namespace

std::optional<Rational> kraft_sum(const Code& code, const Limits& limits) {
  if (code.root() && code.graph().state_count() == 1) return sum_over_loops(code, limits);
  const Transducer words = join_chains(project(codeword_graph(code), Side::input), Chains::all);
  // The sum for a state is an unknown. Those of a component come before all that it leads to.
  const Components components = strong_components(words);
  const auto members = components.members();
  std::vector<StateId> states(words.state_count());
  StateMap<std::uint32_t> unknowns(words.state_count());
  std::uint32_t unnumbered = words.state_count();
  for (const std::vector<StateId>& component : members) {
    for (const StateId state : component) states[unknowns[state] = --unnumbered] = state;
  }
  std::uint64_t steps = 0;
  const auto spend = [&](std::uint64_t more) { limits.check(Limit::edges, steps += more, "the Kraft sum"); };
  const auto sums = solve_linear_system<Rational>(
      words.state_count(),
      [&](std::uint32_t unknown, const auto& add) {
        const StateId state = states[unknown];
        spend(members[components.of[state]].size());  // the fractions grow with their component
        for (const EdgeId edge : words.edges_from(state))
          add(unknowns[words.target(edge)], weight_of_length(code, words.input(edge).size(), limits));
        return Rational(words.is_final(state) ? 1 : 0);
      },
      [&](const Rational& loop, auto /*terms*/, const Rational& constant) {
        spend(steps_to_reduce(numerator(constant), denominator(constant)));
        return 1 - loop;
      },
      [&](std::uint32_t /*unknown*/, std::size_t terms) { spend(terms * steps_for_a_product); });
  if (!sums) return std::nullopt;
  return (*sums)[unknowns[words.initial_states()[0]]];
}

}  // namespace codomata
