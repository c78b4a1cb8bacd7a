#include <queue>

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/optimal/unequal_costs.hpp>
#include <codomata/core/word_set.hpp>

#include "tree_growth.hpp"

namespace codomata {
namespace {

// The paths of a search. Path 0 is empty, and each other is an earlier one and a step.
class GrowthPaths {
 public:
  std::uint32_t extend(std::uint32_t path, Growth step) {
    links_.emplace_back(path, step);
    return static_cast<std::uint32_t>(links_.size());
  }

  [[nodiscard]] std::vector<Growth> steps(std::uint32_t path) const {
    std::vector<Growth> steps;
    for (; path != 0; path = links_[path - 1].first) steps.push_back(links_[path - 1].second);
    return {steps.rbegin(), steps.rend()};
  }

 private:
  std::vector<std::pair<std::uint32_t, Growth>> links_;
};

struct GrownCode {
  std::vector<Growth> steps;
  WeightSum cost;
};

// A good code, soon: after each step it keeps only the `width` trees with the best estimates.
GrownCode beam_search(const SignatureGraph& graph, std::size_t symbols, std::size_t width) {
  using Tree = std::pair<Signature, std::uint32_t>;
  GrowthPaths paths;
  GrownCode best{{}, ~WeightSum{0}};
  std::vector<Tree> beam{{graph.start(), 0}};
  for (std::size_t taken = 0; !beam.empty(); ++taken) {
    std::vector<Tree> grown;
    for (const auto& [signature, path] : beam) {
      for (const Growth step : {Growth::leaf, Growth::branch}) {
        // An optimal tree has fewer branches than leaves, and that many leave a node for each symbol.
        if (step == Growth::branch && taken - signature.leaves() + 2 >= symbols) continue;
        auto next = graph.after(signature.key, signature.cost, step);
        if (!next || next->estimate >= best.cost) continue;
        const std::uint32_t longer = paths.extend(path, step);
        if (graph.is_goal(*next)) {
          best = {paths.steps(longer), next->cost};
        } else {
          grown.emplace_back(std::move(*next), longer);
        }
      }
    }
    std::ranges::stable_sort(grown, {}, [](const Tree& tree) { return tree.first.estimate; });
    beam.clear();
    WordSet seen;
    for (Tree& tree : grown) {
      if (beam.size() < width && seen.insert(tree.first.key).is_new) beam.push_back(std::move(tree));
    }
  }
  return best;
}

// A*, among the trees that could beat `best`. Returns a lower bound on all codes.
// It has its own queue, in which the newest tree wins a tie. In LazySearch the oldest does, which was no
// faster, and gave another result in 2 of 40 builds: a table that someone builds again must not change.
WeightSum improve(GrownCode& best, const SignatureGraph& graph, std::uint64_t budget, const Limits& limits) {
  struct Open {
    WeightSum estimate;
    WeightSum cost;
    std::uint32_t key;
    std::uint32_t path;

    bool operator<(const Open& other) const {
      return std::tie(other.estimate, path) < std::tie(estimate, other.path);
    }
  };
  constexpr std::size_t bytes_for_each_tree = 128;
  WordSet keys;
  std::vector<WeightSum> costs;
  GrowthPaths paths;
  std::priority_queue<Open> open;
  const auto reach = [&](const Signature& signature, std::uint32_t path) {
    const auto [key, is_new] = keys.insert(signature.key);
    if (is_new) costs.push_back(~WeightSum{0});
    if (signature.cost >= costs[key]) return;
    costs[key] = signature.cost;
    open.push({signature.estimate, signature.cost, key, path});
  };
  reach(graph.start(), 0);
  for (; !open.empty() && open.top().estimate < best.cost; --budget) {
    const Open tree = open.top();
    if (budget == 0 || keys.bytes() + keys.size() * bytes_for_each_tree > limits.memory) return tree.estimate;
    open.pop();
    if (tree.cost > costs[tree.key]) continue;
    for (const Growth step : {Growth::leaf, Growth::branch}) {
      const auto next = graph.after(keys[tree.key], tree.cost, step);
      if (!next || next->estimate >= best.cost) continue;
      const std::uint32_t path = paths.extend(tree.path, step);
      if (graph.is_goal(*next)) {
        best = {paths.steps(path), next->cost};
      } else {
        reach(*next, path);
      }
    }
  }
  return best.cost;
}

}  // namespace

KarpCode karp(const Weights& weights, const LetterCosts& costs, Budget budget, const Limits& limits) {
  if (costs.are_equal()) {
    Table table = huffman(weights, {costs.size()}, limits);
    const WeightSum cost = total_cost(table, weights, costs);
    return {std::move(table), cost, cost};
  }
  const std::size_t size = weights.size();
  const std::uint64_t path_bytes = size * std::min<std::uint64_t>(size, std::ranges::max(costs.values()));
  limits.check(Limit::memory, path_bytes, "the search for a code");
  constexpr std::uint64_t widest_beam = 256;
  constexpr std::uint64_t most_steps = 1U << 30;  // paths are numbered in 32 bits
  const std::vector<RankedSymbol> ranked = most_frequent_first(weights.counts());
  const SignatureGraph graph(ranked, costs);
  GrownCode best =
      beam_search(graph, size, std::clamp<std::uint64_t>(budget.steps / path_bytes, 1, widest_beam));
  const WeightSum bound = improve(best, graph, std::min(budget.steps, most_steps), limits);
  Table table = grow_tree(best.steps, costs, ranked, limits).table(weights.symbols());
  const WeightSum cost = total_cost(table, weights, costs);
  return {std::move(table), cost, bound};
}

}  // namespace codomata
