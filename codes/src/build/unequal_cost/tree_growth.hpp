// Code trees that grow from the root, always at the cheapest open node.
#pragma once

#include <optional>

#include "build/symbols.hpp"

namespace codomata {

// What becomes of the cheapest open node.
enum class Growth : std::uint8_t { branch, leaf };

// Opens the root's children and takes `steps`. The leaves go, in turn, to the symbols of `ranked`.
// Precondition: there is an open node at each step, and a leaf for each symbol.
[[nodiscard]] WordList grow_tree(std::span<const Growth> steps, const LetterCosts& costs,
                                 std::span<const RankedSymbol> ranked, const Limits& limits);

// The graph in which a shortest path is an optimal code. A vertex is all that matters of a partly
// grown tree: how many of the most frequent symbols have leaves, and how much each open node costs above the
// cheapest. An edge is one Growth, and weighs what it adds to the cost of the other symbols.

struct Signature {
  // The number of leaves, and then pairs of an extra cost and how many open nodes have it.
  Word key;
  WeightSum cost = 0;      // of the path to it
  WeightSum estimate = 0;  // `cost` plus a lower bound on the rest of the way

  [[nodiscard]] std::size_t leaves() const { return key[0]; }
};

class SignatureGraph {
 public:
  SignatureGraph(std::span<const RankedSymbol> ranked, const LetterCosts& costs);

  // The tree that has only its root's children.
  [[nodiscard]] Signature start() const;
  [[nodiscard]] bool is_goal(const Signature& signature) const { return signature.leaves() == size_; }
  // None if the step leaves no open node for the symbols that remain.
  [[nodiscard]] std::optional<Signature> after(WordView key, WeightSum cost, Growth step) const;

 private:
  [[nodiscard]] WeightSum bound_on_rest(std::size_t leaves, double room) const;

  std::size_t size_;
  std::vector<std::uint64_t> letter_costs_;
  double capacity_;
  std::vector<WeightSum> rest_weights_;  // [i]: of the symbols from i on
  std::vector<double> rest_logs_;        // the same sums of weight * log2(weight)
};

}  // namespace codomata
