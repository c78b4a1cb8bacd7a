#pragma once

#include <array>

#include <codomata/core/word_set.hpp>

namespace codomata {

// Numbers pairs from 0, in the order first seen. Most left members occur with only a few right ones.
// Those are kept by the left member, where they cost no hashing and are near their neighbours in memory.
// Through LazySearch, composing a transducer of 10,000 words with rewrite rules takes 1.28 times the
// instructions.
class PairNumbers {
 public:
  using Pair = std::array<std::uint32_t, 2>;

  explicit PairNumbers(std::size_t left_count) : near_(left_count) {}

  // Precondition: pair[0] < left_count.
  WordSet::Insertion insert(Pair pair) {
    for (Slot& slot : near_[pair[0]]) {
      if (slot.number == vacant) {
        slot = {pair[1], size()};
        return added(pair);
      }
      if (slot.right == pair[1]) return {slot.number, false};
    }
    const auto [index, is_new] = far_.insert(pair);
    if (!is_new) return {far_numbers_[index], false};
    far_numbers_.push_back(size());
    return added(pair);
  }

  [[nodiscard]] Pair operator[](std::uint32_t number) const { return pairs_[number]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(pairs_.size()); }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;

  struct Slot {
    std::uint32_t right = 0;
    std::uint32_t number = vacant;
  };

  WordSet::Insertion added(Pair pair) {
    pairs_.push_back(pair);
    return {size() - 1, true};
  }

  std::vector<std::array<Slot, 2>> near_;
  WordSet far_;
  std::vector<std::uint32_t> far_numbers_;
  std::vector<Pair> pairs_;
};

}  // namespace codomata
