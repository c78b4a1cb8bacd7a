// Optimal costs by trying every tree, and the sources to try them on.
#pragma once

#include <map>
#include <random>

#include <codomata/codes/optimal/cost.hpp>

namespace codomata::testing {

struct TreeRules {
  std::vector<std::uint64_t> costs{1, 1};
  std::size_t max_length = 9;
  bool is_alphabetic = false;
  bool ends_in_one = false;
};

// Hands each subset of the symbols to each letter in turn.
class EveryTree {
 public:
  EveryTree(std::vector<std::uint64_t> weights, TreeRules rules)
      : weights_(std::move(weights)), rules_(std::move(rules)) {}

  [[nodiscard]] std::uint64_t least_cost() {
    return forest((1U << weights_.size()) - 1, 0, rules_.max_length);
  }

 private:
  static constexpr std::uint64_t impossible = std::uint64_t{1} << 50;

  // NOLINTNEXTLINE(misc-no-recursion)
  std::uint64_t forest(unsigned symbols, std::size_t letter, std::size_t length) {
    if (symbols == 0) return 0;
    if (letter == rules_.costs.size() || length == 0) return impossible;
    if (const auto known = known_.find({symbols, letter, length}); known != known_.end())
      return known->second;
    std::uint64_t best = forest(symbols, letter + 1, length);
    for (unsigned part = symbols; part > 0; part = (part - 1) & symbols) {
      const unsigned rest = symbols & ~part;
      if (rules_.is_alphabetic && rest != 0 && (rest & -rest) < part) continue;
      const bool is_leaf = std::has_single_bit(part) && (!rules_.ends_in_one || letter == 1);
      std::uint64_t cost = (is_leaf ? 0 : forest(part, 0, length - 1)) + forest(rest, letter + 1, length);
      for (std::size_t at = 0; at < weights_.size(); ++at)
        cost += (part >> at & 1) * weights_[at] * rules_.costs[letter];
      best = std::min(best, cost);
    }
    return known_[{symbols, letter, length}] = best;
  }

  std::vector<std::uint64_t> weights_;
  TreeRules rules_;
  std::map<std::tuple<unsigned, std::size_t, std::size_t>, std::uint64_t> known_;
};

// With ties and zeros, but never all zero.
[[nodiscard]] inline std::vector<std::uint64_t> random_counts(std::mt19937& random, std::size_t most) {
  std::vector<std::uint64_t> counts(1 + random() % most);
  const std::size_t spread = 1 + random() % 10;
  for (std::uint64_t& count : counts) count = random() % (2U << random() % spread);
  ++counts[random() % counts.size()];
  return counts;
}

[[nodiscard]] inline std::vector<std::uint64_t> random_costs(std::mt19937& random) {
  std::vector<std::uint64_t> costs(2 + random() % 3);
  const std::size_t dearest = random() % 2 == 0 ? 3 : 12;
  for (std::uint64_t& cost : costs) cost = 1 + random() % dearest;
  return costs;
}

[[nodiscard]] inline std::vector<std::string> codewords_in(const Table& table) {
  std::vector<std::string> words;
  for (const TableRow& row : table) words.push_back(row.codeword);
  return words;
}

// The cost of a table; or UINT64_MAX, unless it is a prefix code for all the symbols.
[[nodiscard]] inline std::uint64_t prefix_cost(const Table& table, const Weights& weights,
                                               const std::vector<std::uint64_t>& costs = {1, 1}) {
  std::vector<std::string> words = codewords_in(table);
  std::ranges::sort(words);
  const auto begins = [](const std::string& word, const std::string& next) { return next.starts_with(word); };
  if (words.size() != weights.size() || std::ranges::adjacent_find(words, begins) != words.end())
    return UINT64_MAX;
  return static_cast<std::uint64_t>(total_cost(table, weights, LetterCosts(costs)));
}

}  // namespace codomata::testing
