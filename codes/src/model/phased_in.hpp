// The minimal binary code for a choice among a few, for loops that meet a new count at every step.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>

namespace codomata {

struct ShortWord {
  std::uint32_t bits = 0;
  unsigned length = 0;
};

// Word `index` of the minimal binary code with `count` words. Only word 0 is all zeros.
[[nodiscard]] inline ShortWord phased_in(std::uint32_t index, std::uint32_t count) {
  const auto length = static_cast<unsigned>(std::bit_width(count - 1));
  const std::uint32_t short_words = (1U << length) - count;
  return index < short_words ? ShortWord{index, length - 1} : ShortWord{index + short_words, length};
}

// The inverse of phased_in(), or none if `word` needs more bits. Precondition: no prefix of it is a word.
[[nodiscard]] inline std::optional<std::uint32_t> phased_in_index(ShortWord word, std::uint32_t count) {
  const auto length = static_cast<unsigned>(std::bit_width(count - 1));
  const std::uint32_t short_words = (1U << length) - count;
  if (word.length == length) return word.bits - short_words;
  return word.length + 1 == length && word.bits < short_words ? std::optional(word.bits) : std::nullopt;
}

}  // namespace codomata
