#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <codomata/core/word.hpp>

namespace codomata {

/// Numbers distinct sequences of 32-bit values from 0, in the order first seen. Constructions name
/// their states with it: pairs, subsets, residual outputs. Each operation takes expected time linear
/// in its word.
class WordSet {
 public:
  struct Insertion {
    std::uint32_t index;
    bool is_new;
  };

  /// Precondition: `word` is not a view into this set.
  Insertion insert(WordView word);
  [[nodiscard]] std::optional<std::uint32_t> find(WordView word) const;

  /// The view lasts until the next insertion.
  [[nodiscard]] WordView operator[](std::uint32_t index) const {
    return {letters_.data() + starts_[index], starts_[index + 1] - starts_[index]};
  }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  /// The bytes that the words take, to check against Limit::memory.
  [[nodiscard]] std::size_t bytes() const { return letters_.size() * sizeof(Letter); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t end = 0;  // the word's index plus one, or 0 in a free slot
  };

  [[nodiscard]] std::size_t slot_for(WordView word, std::uint32_t hash) const;
  void grow();

  Word letters_;
  std::vector<std::uint32_t> starts_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace codomata
