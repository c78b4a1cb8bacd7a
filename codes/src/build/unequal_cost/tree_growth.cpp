#include "tree_growth.hpp"

#include <queue>

namespace codomata {

WordList grow_tree(std::span<const Growth> steps, const LetterCosts& costs,
                   std::span<const RankedSymbol> ranked, const Limits& limits) {
  struct Node {
    std::uint64_t cost;
    std::size_t parent;
    Letter rank;  // of its letter, by cost

    auto operator<=>(const Node&) const = default;
  };
  Word letters(costs.size());
  std::iota(letters.begin(), letters.end(), 0);
  std::ranges::stable_sort(letters, {}, [&](Letter letter) { return costs[letter]; });

  // Of each branch, only the cheapest child that is still open waits here.
  std::priority_queue<Node, std::vector<Node>, std::greater<>> open;
  std::vector<Node> branches{{0, 0, 0}};
  const auto open_child = [&](std::size_t parent, Letter rank) {
    if (rank < letters.size()) open.push({branches[parent].cost + costs[letters[rank]], parent, rank});
  };
  open_child(0, 0);
  WordList words(ranked.size(), limits);
  auto next = ranked.begin();
  for (const Growth step : steps) {
    Node node = open.top();
    open.pop();
    open_child(node.parent, node.rank + 1);
    if (step == Growth::branch) {
      branches.push_back(node);
      open_child(branches.size() - 1, 0);
      continue;
    }
    std::string word;
    for (; node.cost > 0; node = branches[node.parent]) word += digit_characters[letters[node.rank]];
    words.set((next++)->symbol, {word.rbegin(), word.rend()});
  }
  return words;
}

}  // namespace codomata
