// A bifix code that is chosen one length at a time.
#pragma once

#include <random>
#include <span>
#include <string>
#include <vector>

#include <codomata/codes/robust/bifix.hpp>
#include <codomata/core/detail/random.hpp>

namespace codomata {

using PackedWord = std::uint64_t;  // letters in fields of equal width, the first highest
using PackedWords = std::vector<PackedWord>;

// Every list is sorted.
struct BifixLevel {
  PackedWords heads;  // the words that begin like no shorter codeword; for palindromes, first halves
  PackedWords tails;  // and those that end like none, while there are few enough to list
  PackedWords free;   // those that may be codewords
  PackedWords chosen;
  bool has_tails = true;
  bool is_partial = false;  // there were too many heads, so some free words are missing
  bool is_full = false;     // no further word could be chosen
};

// The free distance is at least d if words of one length differ in d letters, and words of different
// lengths in d / 2 letters at their ends and in the rest of d at their beginnings (Buttigieg).
class BifixLevels {
 public:
  // No list grows much beyond `most_listed` words.
  BifixLevels(const BifixOptions& options, std::size_t most_listed);

  [[nodiscard]] std::size_t longest() const { return levels_.size() - 1; }
  [[nodiscard]] BifixLevel& operator[](std::size_t length) { return levels_[length]; }

  // Lists the free words of a length, from the words chosen for all shorter ones.
  void open(std::size_t length);
  // Chooses up to `quota` free words, first those of `preferred`, which is sorted.
  void fill(std::size_t length, std::size_t quota, const PackedWords& preferred,
            Random<std::mt19937_64>& random);
  // Adds a free word to `words`, and removes those that are too near it.
  void force(PackedWords& words, PackedWord word) const;

  // The chosen words up to a length, shortest first.
  [[nodiscard]] std::vector<std::string> words(std::size_t last) const;
  // The steps taken since the last call.
  [[nodiscard]] std::uint64_t take_steps();

 private:
  [[nodiscard]] bool is_near(PackedWord word, std::span<const PackedWord> others, unsigned distance) const;
  [[nodiscard]] PackedWord palindrome(PackedWord half, std::size_t length) const;
  void keep_distant(const PackedWords& words, const PackedWords& chosen, unsigned distance);
  void grow_heads(BifixLevel& level, const BifixLevel& shorter, const PackedWords& chosen);
  void open_palindromes(std::size_t length);

  unsigned radix_;
  unsigned width_;
  PackedWord lowest_bits_ = 0;  // of each field
  unsigned block_distance_;
  unsigned head_distance_;
  unsigned tail_distance_;
  bool is_symmetric_;
  std::size_t most_listed_;
  std::vector<BifixLevel> levels_;
  PackedWords kept_;
  PackedWords spare_;
  std::uint64_t words_handled_ = 0;
};

}  // namespace codomata
