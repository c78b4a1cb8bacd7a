#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace codomata {

/// A position in an Alphabet. Letters are below 2^31.
using Letter = std::uint32_t;
using Word = std::vector<Letter>;
using WordView = std::span<const Letter>;

[[nodiscard]] inline Word to_word(WordView word) { return {word.begin(), word.end()}; }
[[nodiscard]] inline Word reversed(WordView word) { return {word.rbegin(), word.rend()}; }

/// Precondition: `tail` is not a view of `word`.
inline void append(Word& word, WordView tail) { word.insert(word.end(), tail.begin(), tail.end()); }

[[nodiscard]] inline Word joined(WordView head, WordView tail) {
  Word word = to_word(head);
  append(word, tail);
  return word;
}

[[nodiscard]] inline bool is_same_word(WordView first, WordView second) {
  return std::equal(first.begin(), first.end(), second.begin(), second.end());
}

/// Whether `first` comes before `second` in a dictionary.
[[nodiscard]] inline bool is_before(WordView first, WordView second) {
  return std::lexicographical_compare(first.begin(), first.end(), second.begin(), second.end());
}

[[nodiscard]] inline std::size_t common_prefix_length(WordView first, WordView second) {
  const auto ends = std::mismatch(first.begin(), first.end(), second.begin(), second.end());
  return static_cast<std::size_t>(ends.first - first.begin());
}

[[nodiscard]] inline bool starts_with(WordView word, WordView prefix) {
  return common_prefix_length(word, prefix) == prefix.size();
}

}  // namespace codomata
