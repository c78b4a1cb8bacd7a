#include <queue>
#include <set>

#include <codomata/codes/optimal/unequal_costs.hpp>

#include "tree_growth.hpp"

namespace codomata {
namespace {

// Some optimal tree branches at its cheapest nodes, and has the cheapest of their children as leaves.
// As branches are added, the cost of such a tree falls and then rises.
std::size_t best_branch_count(std::size_t leaf_count, const LetterCosts& costs) {
  std::multiset<std::uint64_t> leaves;
  std::priority_queue<std::uint64_t, std::vector<std::uint64_t>, std::greater<>> spares;
  WeightSum cost = 0;
  WeightSum best = ~WeightSum{0};
  std::uint64_t parent = 0;
  for (std::size_t branches = 0;; ++branches) {
    for (const std::uint64_t letter : costs.values()) spares.push(parent + letter);
    while (!spares.empty() && (leaves.size() < leaf_count || spares.top() < *leaves.rbegin())) {
      cost += *leaves.insert(spares.top());
      spares.pop();
      if (leaves.size() <= leaf_count) continue;
      const std::uint64_t most_expensive = leaves.extract(std::prev(leaves.end())).value();
      spares.push(most_expensive);
      cost -= most_expensive;
    }
    if (leaves.size() == leaf_count) {
      if (cost >= best) return branches - 1;
      best = cost;
    }
    parent = leaves.extract(leaves.begin()).value();
    cost -= parent;
  }
}

}  // namespace

Table varn(const Alphabet& symbols, const LetterCosts& costs, const Limits& limits) {
  if (symbols.size() == 0) throw InputError("a code needs at least one word");
  std::vector<Growth> steps(best_branch_count(symbols.size(), costs), Growth::branch);
  steps.insert(steps.end(), symbols.size(), Growth::leaf);
  const std::vector<std::uint64_t> weights(symbols.size(), 1);
  return grow_tree(steps, costs, most_frequent_first(weights), limits).table(symbols);
}

}  // namespace codomata
