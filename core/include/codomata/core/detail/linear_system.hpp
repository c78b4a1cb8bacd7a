// The one linear solver: Gaussian elimination of x = Ax + b, where no entry of A is negative. In the graph of
// A it is the elimination of states.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <optional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

namespace codomata {

template <class Number>
struct LinearTerm {
  std::uint32_t unknown;
  Number factor;
};

/// Solves for the unknowns 0 to `size` - 1. It eliminates them from the last to the first, so the caller's
/// numbering decides how sparse the rows stay. It takes one product for each term that it substitutes: cubic
/// at worst.
///
/// - `write(unknown, add)` calls `add(other, factor)` for the terms of an equation, and returns its constant.
/// - `pivot(loop, terms, constant)` gives the divisor of `x = loop x + terms + constant`, where the terms are
///   all of earlier unknowns. That is 1 - loop, in whichever way the caller computes it best. Unless it is
///   positive, the sum of the powers of A diverges, and the result is none.
/// - `spend(unknown, terms)` comes before each substitution of an equation with that many terms.
template <class Number>
[[nodiscard]] std::optional<std::vector<Number>> solve_linear_system(
    std::uint32_t size, const auto& write,
    const std::invocable<Number, std::span<const LinearTerm<Number>>, Number> auto& pivot,
    const std::invocable<std::uint32_t, std::size_t> auto& spend) {
  // The row at hand is spread out, so that a term is added without a search. Nothing cancels, so a factor is
  // 0 only before its first term.
  std::vector<Number> row(size);
  std::priority_queue<std::uint32_t> in_row;
  const auto add = [factors = row.data(), &in_row](std::uint32_t unknown, const Number& factor) {
    if (factors[unknown] == 0) in_row.push(unknown);
    factors[unknown] += factor;
  };

  // An unknown equals its value plus its terms, until it is solved and has none.
  std::vector<Number> values(size);
  std::vector<LinearTerm<Number>> terms;
  std::vector<std::pair<std::size_t, std::size_t>> places(size);  // the first of its terms, and their number
  const auto terms_of = [&](std::uint32_t unknown) {
    return std::span(terms).subspan(places[unknown].first, places[unknown].second);
  };

  for (std::uint32_t own = size, first_needed = size, first_solved = size; own-- > 0;) {
    values[own] = write(own, add);
    const std::size_t first_term = terms.size();
    Number loop{};
    while (!in_row.empty()) {
      const std::uint32_t other = in_row.top();
      in_row.pop();
      const Number factor = std::exchange(row[other], Number{});
      if (factor == 0) continue;  // it has underflowed
      if (other > own) {
        spend(other, places[other].second);
        values[own] += factor * values[other];
        for (const LinearTerm<Number>& term : terms_of(other)) add(term.unknown, factor * term.factor);
      } else if (other == own) {
        loop = factor;
      } else {
        terms.push_back({other, factor});
        first_needed = std::min(first_needed, other);
      }
    }
    places[own] = {first_term, terms.size() - first_term};
    std::ranges::reverse(terms_of(own));

    const Number divisor = pivot(loop, terms_of(own), values[own]);
    if (divisor <= 0) return std::nullopt;
    if (divisor != 1) values[own] /= divisor;
    for (LinearTerm<Number>& term : terms_of(own)) term.factor /= divisor;

    // Equations that need no earlier unknown are solved at once, so that their terms spread no further.
    if (first_needed < own) continue;
    for (std::uint32_t unknown = own; unknown < first_solved; ++unknown) {
      for (const LinearTerm<Number>& term : terms_of(unknown))
        values[unknown] += term.factor * values[term.unknown];
      places[unknown] = {};
    }
    terms.clear();
    first_solved = own;
  }
  return values;
}

}  // namespace codomata
