#include <codomata/codes/optimal/alphabetic.hpp>

#include "build/symbols.hpp"
#include "weighted_sequences.hpp"

namespace codomata {
namespace {

// The combination phase. The weights stand in a row: first the chain, which is 2-descending, and then
// segments that wait to join it. A segment that a sum has jumped over was part of the chain, so once
// two of its items are back, the rest follow in one step.
class Combination {
 public:
  explicit Combination(std::size_t leaves)
      : sequences_(2 * leaves), previous_(2 * leaves, none), parents_(2 * leaves, none) {}

  void add_leaf(WeightSum weight) {
    leaves_.push_back(sequences_.add(weight));
    waiting_.push_back(leaves_.back());
    settle();
  }

  [[nodiscard]] std::vector<std::uint32_t> leaf_depths() && {
    while (previous_[last_] != none) {
      combine_last_pair();
      settle();
    }
    // From the root down, each item's parent gives way to its depth.
    std::vector<std::uint32_t> depths = std::move(parents_);
    for (Item item = last_; --item != none;) depths[item] = depths[depths[item]] + 1;
    for (Item& leaf : leaves_) leaf = depths[leaf];
    return std::move(leaves_);
  }

 private:
  using Item = WeightedSequences::Item;
  static constexpr Item none = WeightedSequences::none;

  void settle() {
    while (!waiting_.empty()) {
      const Item next = sequences_.first(waiting_.back());
      if (previous_[last_] != none && sequences_.weight(previous_[last_]) <= sequences_.weight(next)) {
        combine_last_pair();
        continue;
      }
      const bool is_as_before = last_ != none && previous_[next] == last_;
      const Item taken = is_as_before ? waiting_.back() : next;
      waiting_.back() = is_as_before ? none : sequences_.without_first(waiting_.back());
      if (waiting_.back() == none) waiting_.pop_back();
      previous_[next] = last_;
      last_ = sequences_.last(taken);
      chain_ = sequences_.join(chain_, taken);
    }
  }

  void combine_last_pair() {
    const Item sum = sequences_.add(sequences_.weight(previous_[last_]) + sequences_.weight(last_));
    parents_[previous_[last_]] = parents_[last_] = sum;
    const Item rest = sequences_.without_last(sequences_.without_last(chain_));
    const auto [heavy, light] = sequences_.cut_after_last(rest, sequences_.weight(sum));
    chain_ = heavy;
    last_ = sequences_.last(chain_);
    if (light != none) waiting_.push_back(light);
    waiting_.push_back(sum);
  }

  WeightedSequences sequences_;
  std::vector<Item> previous_;  // each item's neighbour when it was last in the chain
  std::vector<Item> parents_;
  std::vector<Item> leaves_;
  std::vector<Item> waiting_;  // the first segment is on top
  Item chain_ = none;
  Item last_ = none;
};

std::vector<std::uint32_t> alphabetic_depths(std::span<const std::uint64_t> weights) {
  if (weights.size() == 1) return {1};
  Combination combination(weights.size());
  // The low bits count letters, and so break ties. Without them, zeros would form one long branch.
  for (const std::uint64_t weight : weights) combination.add_leaf(WeightSum{weight} << 32 | 1);
  return std::move(combination).leaf_depths();
}

}  // namespace

Table garsia_wachs(const Weights& weights, const Limits& limits) {
  const std::vector<std::uint32_t> depths = alphabetic_depths(weights.counts());
  WordList words(weights.size(), limits);
  std::string word;
  for (Letter symbol = 0; symbol < depths.size(); ++symbol) {
    word.resize(depths[symbol], '0');
    words.set(symbol, word);
    step_past(word, 2);
  }
  return std::move(words).table(weights.symbols());
}

}  // namespace codomata
