#include <cmath>

#include <fmt/core.h>

#include <codomata/codes/statistics.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

LengthStatistics length_statistics(const Table& table, const Weights& weights, std::size_t radix) {
  std::vector<std::optional<double>> lengths(weights.size());
  for (const TableRow& row : table) {
    if (const auto symbol = weights.symbols().find(row.symbol)) {
      lengths[*symbol] = static_cast<double>(split_characters(row.codeword).size());
    }
  }
  const std::vector<double> probabilities = weights.probabilities();
  LengthStatistics statistics{.entropy = entropy(weights)};
  for (Letter symbol = 0; symbol < weights.size(); ++symbol) {
    if (!lengths[symbol] && weights.counts()[symbol] > 0) {
      throw InputError(
          fmt::format("{} has a weight but no codeword", in_quotes(weights.symbols().name(symbol))));
    }
    statistics.average_length += probabilities[symbol] * lengths[symbol].value_or(0);
  }
  for (Letter symbol = 0; symbol < weights.size(); ++symbol) {
    statistics.variance +=
        probabilities[symbol] * std::pow(lengths[symbol].value_or(0) - statistics.average_length, 2);
  }
  statistics.redundancy =
      statistics.average_length - statistics.entropy / std::log2(static_cast<double>(radix));
  return statistics;
}

}  // namespace codomata
