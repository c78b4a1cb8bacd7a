// What the codes that write a value as a sum of two terms of a sequence share.
#pragma once

#include "families.hpp"

namespace codomata {

// Two places in a sequence, from 0, with low <= high.
struct TermPair {
  std::size_t low;
  std::size_t high;
};

// The pairs of `terms` with that sum, the farthest apart first. Linear in the terms, which increase.
[[nodiscard]] std::vector<TermPair> pairs_with_sum(std::span<const std::uint64_t> terms, std::uint64_t sum);

[[nodiscard]] std::size_t gamma_length(std::uint64_t value);

// The gamma words of low + 1 and high - low + 1, for the closest pair of those that make them shortest.
// Precondition: there is a pair with that sum.
[[nodiscard]] std::string index_and_gap_word(std::span<const std::uint64_t> terms, std::uint64_t sum);

// The words for 1 to `bound`, as a tree that is cut there.
[[nodiscard]] Subcode listed_words(IntegerGraph& graph, std::uint64_t bound,
                                   const std::function<std::string(std::uint64_t)>& word);

}  // namespace codomata
