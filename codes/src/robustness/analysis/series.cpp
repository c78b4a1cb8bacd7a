#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/path_counting.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/kraft.hpp>
#include <codomata/codes/robust/series.hpp>

#include "properties/requirements.hpp"

namespace codomata {
namespace {

void drop_last_zeros(Polynomial& polynomial) {
  while (!polynomial.empty() && polynomial.back() == 0) polynomial.pop_back();
}

// The coefficient of z^power in the product of two series.
BigInteger product_term(const Polynomial& first, std::span<const BigInteger> second, std::size_t power) {
  BigInteger sum;
  for (std::size_t at = 0; at < first.size() && at <= power; ++at) sum += first[at] * second[power - at];
  return sum;
}

// The denominator of the shortest recurrence of `terms`: Berlekamp and Massey's method, without fractions.
// A series of whole numbers has one with whole coefficients that begins with 1 (Fatou).
Polynomial shortest_recurrence(std::span<const BigInteger> terms) {
  Polynomial current{1};
  Polynomial earlier{1};
  BigInteger earlier_miss = 1;
  std::size_t order = 0;
  for (std::size_t at = 0, shift = 1; at < terms.size(); ++at, ++shift) {
    const BigInteger miss = product_term(current, terms, at);
    if (miss == 0) continue;
    Polynomial next = current;
    next.resize(std::max(next.size(), earlier.size() + shift));
    BigInteger divisor;
    for (std::size_t power = 0; power < next.size(); ++power) {
      next[power] *= earlier_miss;
      if (power >= shift && power - shift < earlier.size()) next[power] -= miss * earlier[power - shift];
      divisor = gcd(divisor, next[power]);
    }
    if (next[0] < 0) divisor = -divisor;
    for (BigInteger& coefficient : next) coefficient /= divisor;
    if (2 * order <= at) {
      earlier = current;
      earlier_miss = miss;
      order = at + 1 - order;
      shift = 0;
    }
    current = std::move(next);
  }
  drop_last_zeros(current);
  return current;
}

// A bound on the edges of a path that repeats no state, and the number of states on cycles.
std::pair<std::size_t, std::size_t> depth_and_cycle_states(const Transducer& machine) {
  const Components components = strong_components(machine);
  std::vector<std::size_t> depths;
  std::size_t cycle_states = 0;
  for (const std::vector<StateId>& states : components.members()) {
    std::size_t below = 0;
    bool has_cycle = false;
    for (const StateId state : states) {
      for (const EdgeId edge : machine.edges_from(state)) {
        const std::uint32_t next = components.of[machine.target(edge)];
        has_cycle = has_cycle || next == depths.size();
        if (next < depths.size()) below = std::max(below, depths[next]);
      }
    }
    depths.push_back(below + states.size());
    if (has_cycle) cycle_states += states.size();
  }
  return {*std::ranges::max_element(depths), cycle_states};
}

std::string spell_polynomial(const Polynomial& polynomial, bool is_in_fraction) {
  std::string text;
  for (std::size_t power = 0; power < polynomial.size(); ++power) {
    const BigInteger& coefficient = polynomial[power];
    if (coefficient == 0) continue;
    if (!text.empty()) text += coefficient < 0 ? " - " : " + ";
    if (power == 0 || abs(coefficient) != 1) text += abs(coefficient).str();
    if (power > 0) text += power == 1 ? "z" : fmt::format("z^{}", power);
  }
  return is_in_fraction && text.find(' ') != std::string::npos ? "(" + text + ")" : text;
}

// The value at 1 / radix, and z times the derivative there, both times radix^degree.
std::array<BigInteger, 2> scaled_value_and_slope(const Polynomial& polynomial, std::size_t degree,
                                                 Letter radix) {
  std::array<BigInteger, 2> sums;
  for (std::size_t power = 0; power <= degree; ++power) {
    const BigInteger coefficient = power < polynomial.size() ? polynomial[power] : 0;
    sums = {sums[0] * radix + coefficient, sums[1] * radix + coefficient * power};
  }
  return sums;
}

}  // namespace

RationalSeries generating_series(const Code& code, const Limits& limits) {
  require_root(code, "the generating series");
  if (code.graph().state_count() == 1) {
    Polynomial counts;
    for (const EdgeId edge : code.graph().edges()) {
      counts.resize(std::max(counts.size(), code.graph().input(edge).size() + 1));
      ++counts[code.graph().input(edge).size()];
    }
    return {counts, {1}};
  }
  // From `depth` on, the counts follow a recurrence whose order is at most `cycle_states`.
  const Transducer words = codeword_graph(code);
  const auto [depth, cycle_states] = depth_and_cycle_states(words);
  const PathCounts paths(words, depth + 2 * cycle_states, limits);
  Polynomial counts;
  for (std::size_t length = 0; length <= paths.longest(); ++length)
    counts.push_back(paths.count(*code.root(), length));
  RationalSeries series{.denominator = shortest_recurrence(std::span(counts).subspan(depth))};
  for (std::size_t power = 0; power < counts.size(); ++power)
    series.numerator.push_back(product_term(series.denominator, counts, power));
  drop_last_zeros(series.numerator);
  return series;
}

std::string describe(const RationalSeries& series) {
  if (series.denominator.size() == 1) return spell_polynomial(series.numerator, false);
  return spell_polynomial(series.numerator, true) + " / " + spell_polynomial(series.denominator, true);
}

std::optional<Rational> natural_average_length(const Code& code, const Limits& limits) {
  const auto [numerator, denominator] = generating_series(code, limits);
  if (denominator.size() > 1 && !kraft_sum(code, limits)) return std::nullopt;
  const std::size_t degree = std::max(numerator.size(), denominator.size());
  const auto [top, top_slope] = scaled_value_and_slope(numerator, degree, code.channel().size());
  const auto [bottom, bottom_slope] = scaled_value_and_slope(denominator, degree, code.channel().size());
  return Rational(top_slope) / top - Rational(bottom_slope) / bottom;
}

std::optional<std::uint64_t> bifix_degree(const Code& code, const Limits& limits) {
  require_root(code, "the degree");
  if (find_prefix_pair(code, limits) || find_suffix_pair(code, limits) || kraft_sum(code, limits) != 1)
    return std::nullopt;
  return static_cast<std::uint64_t>(numerator(natural_average_length(code, limits).value()));
}

}  // namespace codomata
