#include <fmt/core.h>

#include <codomata/codes/optimal/one_ended.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// How many leaves each level of the best tree has. A level is a number of branches, each with one child
// that ends in 1 and may be a leaf. All other children branch again.
std::vector<std::size_t> one_ended_levels(std::span<const RankedSymbol> ranked, const Limits& limits) {
  struct Plan {
    WeightSum cost = 0;
    std::size_t leaves = 0;
  };
  const std::size_t size = ranked.size();
  limits.check(Limit::memory, size * size / 2, "the optimal code that ends in 1");  // so the next cannot wrap
  limits.check(Limit::memory, size * size / 2 * sizeof(Plan), "the optimal code that ends in 1");
  std::vector<std::vector<Plan>> plans(size + 1);  // [symbols left][branches, at most as many]
  WeightSum weight = 0;
  for (std::size_t left = 1; left <= size; ++left) {
    weight += ranked[size - left].weight;
    plans[left].resize(left + 1);
    plans[left][left] = {weight, left};
    for (std::size_t branches = left - 1; branches > 0; --branches) {
      Plan best{~WeightSum{0}};
      for (std::size_t leaves = 0; leaves <= branches; ++leaves) {
        const WeightSum cost =
            weight + plans[left - leaves][std::min(2 * branches - leaves, left - leaves)].cost;
        if (cost < best.cost) best = {cost, leaves};
      }
      plans[left][branches] = best;
    }
  }
  std::vector<std::size_t> levels;
  for (std::size_t left = size, branches = 1; left > 0;) {
    levels.push_back(plans[left][branches].leaves);
    left -= levels.back();
    branches = std::min(2 * branches - levels.back(), left);
  }
  return levels;
}

}  // namespace

Table one_ended(const Weights& weights, const Limits& limits) {
  const std::vector<RankedSymbol> ranked = most_frequent_first(weights.counts());
  WordList words(weights.size(), limits);
  std::vector<std::string> branches{""};
  auto next = ranked.begin();
  for (const std::size_t leaves : one_ended_levels(ranked, limits)) {
    std::vector<std::string> children;
    for (std::size_t at = 0; at < branches.size(); ++at) {
      children.push_back(branches[at] + '0');
      if (at < leaves) {
        words.set((next++)->symbol, branches[at] + '1');
      } else {
        children.push_back(branches[at] + '1');
      }
    }
    children.resize(std::min(children.size(), ranked.size()));
    branches = std::move(children);
  }
  return std::move(words).table(weights.symbols());
}

Table derive_one_ended(Table code, const Weights& weights) {
  WeightSum ending_in_zero = 0;
  for (const TableRow& row : code) {
    if (row.codeword.empty() || row.codeword.find_first_not_of("01") != std::string::npos) {
      throw InputError(fmt::format("{} is not a binary codeword", in_quotes(row.codeword)));
    }
    const auto symbol = weights.symbols().find(row.symbol);
    if (symbol && row.codeword.back() == '0') ending_in_zero += weights.counts()[*symbol];
  }
  const bool exchanges = 2 * ending_in_zero > sum_of(weights.counts());
  for (TableRow& row : code) {
    for (char& bit : row.codeword) bit = (bit == '1') != exchanges ? '1' : '0';
    if (row.codeword.back() == '0') row.codeword += '1';
  }
  return code;
}

}  // namespace codomata
