#include <codomata/codes/optimal/alphabetic.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// The least costs of all intervals of symbols. An interval includes both `first` and `last`.
class IntervalCosts {
 public:
  IntervalCosts(std::span<const std::uint64_t> weights, const LetterCosts& costs, const Limits& limits)
      : costs_(costs), size_(weights.size()) {
    const WeightSum bytes = WeightSum{size_} * (size_ + 1) / 2 * costs.size() * sizeof(WeightSum);
    limits.check(Limit::memory, static_cast<std::uint64_t>(std::min<WeightSum>(bytes, UINT64_MAX)),
                 "Itai's algorithm");
    for (const std::uint64_t weight : weights) sums_.push_back(sums_.back() + weight);
    trees_.resize(size_ * (size_ + 1) / 2);
    forests_.assign(costs.size() - 1, trees_);
    for (std::size_t last = 0; last < size_; ++last) {
      for (std::size_t first = last + 1; first-- > 0;) fill(first, last);
    }
  }

  // The symbols up to `last` start with `letter`.
  struct Branch {
    WeightSum cost;
    Letter letter;
    std::size_t last;
  };

  // The first branch of the best way to code an interval with first letters from `lowest` on.
  [[nodiscard]] Branch first_branch(Letter lowest, std::size_t first, std::size_t last) const {
    Branch best{endless, lowest, last};
    for (Letter letter = lowest; letter < costs_.size(); ++letter) {
      const Branch split = best_split(letter, first, last);
      if (split.cost < best.cost) best = split;
      if (below(letter, first, last) < best.cost) best = {below(letter, first, last), letter, last};
    }
    return best;
  }

 private:
  static constexpr WeightSum endless = ~WeightSum{0};

  // Two layouts of a triangle, so that the innermost loop reads both tables in order.
  [[nodiscard]] std::size_t by_first(std::size_t first, std::size_t last) const {
    return first * (2 * size_ - first - 1) / 2 + last;
  }
  [[nodiscard]] static std::size_t by_last(std::size_t first, std::size_t last) {
    return last * (last + 1) / 2 + first;
  }

  [[nodiscard]] WeightSum below(Letter letter, std::size_t first, std::size_t last) const {
    return trees_[by_first(first, last)] + (sums_[last + 1] - sums_[first]) * costs_[letter];
  }

  // The best way where some of the symbols, but not all, start with `letter`, and the rest later.
  [[nodiscard]] Branch best_split(Letter letter, std::size_t first, std::size_t last) const {
    Branch best{endless, letter, first};
    if (letter + 1 == costs_.size()) return best;
    for (std::size_t end = first; end < last; ++end) {
      const WeightSum cost = below(letter, first, end) + forests_[letter][by_last(end + 1, last)];
      if (cost < best.cost) best = {cost, letter, end};
    }
    return best;
  }

  void fill(std::size_t first, std::size_t last) {
    splits_.clear();
    for (Letter letter = 0; letter < costs_.size(); ++letter)
      splits_.push_back(best_split(letter, first, last).cost);
    if (first < last) trees_[by_first(first, last)] = std::ranges::min(splits_);
    WeightSum best = endless;
    for (Letter letter = costs_.size() - 1; letter > 0; --letter) {
      best = std::min({best, splits_[letter], below(letter, first, last)});
      forests_[letter - 1][by_last(first, last)] = best;
    }
  }

  const LetterCosts& costs_;
  std::size_t size_;
  std::vector<WeightSum> sums_{0};
  std::vector<WeightSum> trees_;                 // of a subtree with the interval as its leaves
  std::vector<std::vector<WeightSum>> forests_;  // [letter]: where all first letters come after it
  std::vector<WeightSum> splits_;
};

}  // namespace

Table itai(const Weights& weights, const LetterCosts& costs, const Limits& limits) {
  struct Forest {
    std::string prefix;
    Letter lowest;
    std::size_t first;
    std::size_t last;
  };
  const IntervalCosts table(weights.counts(), costs, limits);
  WordList words(weights.size(), limits);
  for (std::vector<Forest> forests{{"", 0, 0, weights.size() - 1}}; !forests.empty();) {
    const Forest forest = std::move(forests.back());
    forests.pop_back();
    const auto [cost, letter, last] = table.first_branch(forest.lowest, forest.first, forest.last);
    if (last < forest.last) forests.push_back({forest.prefix, letter + 1, last + 1, forest.last});
    std::string word = forest.prefix + digit_characters[letter];
    if (last == forest.first) {
      words.set(static_cast<Letter>(last), std::move(word));
    } else {
      forests.push_back({std::move(word), 0, forest.first, last});
    }
  }
  return std::move(words).table(weights.symbols());
}

}  // namespace codomata
