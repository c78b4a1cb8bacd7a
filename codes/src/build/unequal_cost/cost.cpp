#include <cmath>

#include <fmt/core.h>

#include <codomata/codes/optimal/cost.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"

namespace codomata {

LetterCosts::LetterCosts(std::vector<std::uint64_t> costs) : costs_(std::move(costs)) {
  if (costs_.size() < 2 || costs_.size() > digit_characters.size()) {
    throw InputError(fmt::format("a channel has 2 to {} letters, each with a cost; {} given",
                                 digit_characters.size(), counted(costs_.size(), "cost")));
  }
  for (const std::uint64_t cost : costs_) {
    if (cost >= 1 && cost <= dearest_allowed) continue;
    throw InputError(fmt::format("a letter's cost must be from 1 to {}, not {}", dearest_allowed, cost));
  }
}

LetterCosts LetterCosts::equal(std::size_t radix) {
  check_radix(radix);
  return LetterCosts(std::vector<std::uint64_t>(radix, 1));
}

LetterCosts LetterCosts::parse(std::string_view text) {
  std::vector<std::uint64_t> costs;
  for (const std::string_view item : split(text, ',')) {
    const auto cost = to_unsigned(without_outer_spaces(item));
    if (!cost) {
      throw InputError(
          fmt::format("the cost {} is not a positive whole number; only ratios matter, so write 1,1.5 as 2,3",
                      in_quotes(item)));
    }
    costs.push_back(*cost);
  }
  return LetterCosts(std::move(costs));
}

bool LetterCosts::are_equal() const { return std::ranges::min(costs_) == std::ranges::max(costs_); }

std::uint64_t LetterCosts::of_word(std::string_view word) const {
  std::uint64_t cost = 0;
  for (const char digit : word) {
    const std::size_t letter = digit_characters.find(digit);
    if (letter >= costs_.size())
      throw InputError(fmt::format("{} has a letter without a cost", in_quotes(word)));
    cost += costs_[letter];
  }
  return cost;
}

WeightSum total_cost(const Table& table, const Weights& weights, const LetterCosts& costs) {
  WeightSum cost = 0;
  std::vector<bool> has_row(weights.size());
  for (const TableRow& row : table) {
    const auto symbol = weights.symbols().find(row.symbol);
    if (!symbol) continue;
    has_row[*symbol] = true;
    cost += WeightSum{weights.counts()[*symbol]} * costs.of_word(row.codeword);
  }
  for (Letter symbol = 0; symbol < weights.size(); ++symbol) {
    if (has_row[symbol] || weights.counts()[symbol] == 0) continue;
    throw InputError(
        fmt::format("{} has a weight but no codeword", in_quotes(weights.symbols().name(symbol))));
  }
  return cost;
}

double capacity(const LetterCosts& costs) {
  double low = 0;
  double high = std::log2(costs.size());
  constexpr int halvings = 100;
  for (int step = 0; step < halvings; ++step) {
    const double middle = (low + high) / 2;
    double sum = 0;
    for (const std::uint64_t cost : costs.values()) sum += std::exp2(-middle * static_cast<double>(cost));
    (sum > 1 ? low : high) = middle;
  }
  return high;
}

double cost_bound(const Weights& weights, const LetterCosts& costs) {
  return entropy(weights) / capacity(costs);
}

}  // namespace codomata
