#include "figures.hpp"

#include <fmt/core.h>

#include <codomata/codes/statistics.hpp>

#include "symbols.hpp"

namespace codomata {

std::string cost_text(WeightSum cost, const Weights& weights) {
  if (weights.unit() == 1) return fmt::format("{}", cost);
  return fmt::format("{:.12g}", static_cast<double>(cost) * weights.unit());
}

std::vector<std::string> figures_of(const BuiltCode& code, const Weights& weights,
                                    const BuildOptions& options) {
  const LetterCosts costs = options.letter_costs();
  const WeightSum cost = total_cost(code.table, weights, costs);
  const double average = static_cast<double>(cost) / static_cast<double>(sum_of(weights.counts()));
  const double length = options.costs ? length_statistics(code.table, weights).average_length : average;
  std::vector<std::string> lines{
      "cost: " + cost_text(cost, weights),
      fmt::format("average length: {:.4f} {} a symbol", length, costs.size() == 2 ? "bits" : "letters"),
      fmt::format("entropy: {:.4f} bits a symbol", entropy(weights))};
  if (options.costs) {
    lines.push_back(fmt::format("capacity: {:.4f} bits a unit of cost", capacity(costs)));
    lines.push_back(fmt::format("average cost: {:.4f} a symbol; entropy over capacity is {:.4f}", average,
                                cost_bound(weights, costs)));
  }
  return lines;
}

}  // namespace codomata
