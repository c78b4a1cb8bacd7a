// The one linear solver: Gaussian elimination of x = Ax + b, where no entry of A is negative. In the graph of
// A it is the elimination of states.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

namespace codomata {

/// What an unknown equals: a constant plus multiples of other unknowns.
template <class Number>
struct Equation {
  struct Term {
    std::uint32_t unknown;
    Number factor;
  };

  Number constant{};
  std::vector<Term> terms{};
};

/// Solves for the unknowns 0 to `size` - 1. It eliminates them from the last to the first, so the caller's
/// numbering decides how sparse the rows stay. It takes one product for each term that it substitutes: cubic
/// at worst.
///
/// - `write(unknown, add)` calls `add(other, factor)` for the terms of an equation, and returns its constant.
/// - `pivot(loop, rest)` gives the divisor of an equation `x = loop x + rest` whose terms are all of earlier
///   unknowns. That is 1 - loop, however the caller computes it best. Unless it is positive, the sum of the
///   powers of A diverges, and the result is none.
/// - `spend(unknown, terms)` comes before each substitution of an equation with that many terms. It may
/// throw.
template <class Number>
[[nodiscard]] std::optional<std::vector<Number>> solve_linear_system(
    std::uint32_t size, const auto& write, const std::invocable<Number, Equation<Number>> auto& pivot,
    const std::invocable<std::uint32_t, std::size_t> auto& spend) {
  // The row at hand is spread out, so that a term is added without a search.
  std::vector<std::optional<Number>> row(size);
  std::priority_queue<std::uint32_t> in_row;
  const auto add = [&](std::uint32_t unknown, Number factor) {
    if (!row[unknown]) in_row.push(unknown);
    row[unknown] = row[unknown] ? *row[unknown] + factor : std::move(factor);
  };

  std::vector<Equation<Number>> equations(size);
  std::vector<Number> solution(size);
  for (std::uint32_t own = size, first_needed = size, first_solved = size; own-- > 0;) {
    Equation<Number>& equation = equations[own] = {write(own, add)};
    Number loop{};
    while (!in_row.empty()) {
      const std::uint32_t other = in_row.top();
      in_row.pop();
      Number factor = *std::exchange(row[other], std::nullopt);
      if (other > own) {
        spend(other, equations[other].terms.size());
        equation.constant += factor * (other < first_solved ? equations[other].constant : solution[other]);
        for (const auto& term : equations[other].terms) add(term.unknown, factor * term.factor);
      } else if (other == own) {
        loop = std::move(factor);
      } else {
        equation.terms.push_back({other, std::move(factor)});
        first_needed = std::min(first_needed, other);
      }
    }
    std::reverse(equation.terms.begin(), equation.terms.end());

    const Number divisor = pivot(loop, equation);
    if (divisor <= 0) return std::nullopt;
    if (divisor != 1) equation.constant /= divisor;
    for (auto& term : equation.terms) term.factor /= divisor;

    // Equations that need no earlier unknown are solved at once, so that their terms spread no further.
    if (first_needed < own) continue;
    for (std::uint32_t unknown = own; unknown < first_solved; ++unknown) {
      auto [value, terms] = std::exchange(equations[unknown], {});
      for (const auto& term : terms) value += term.factor * solution[term.unknown];
      solution[unknown] = std::move(value);
    }
    first_solved = own;
  }
  return solution;
}

}  // namespace codomata
