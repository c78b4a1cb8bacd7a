// The two top-down codes that came before Huffman's. Neither is always optimal.
#pragma once

#include <codomata/codes/table.hpp>
#include <codomata/codes/weights.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// A symbol of probability p gets the first ceil(log 1/p) digits of the sum of the probabilities of
/// the more frequent symbols. The arithmetic is exact. Throws InputError for a weight of 0. O(n log n).
[[nodiscard]] Table shannon(const Weights& weights, std::size_t radix = 2, const Limits& limits = {});

/// Sorts the symbols, most frequent first, and splits them again and again where the two parts are
/// closest in weight; in a tie the first part is the smaller. O(n log n).
[[nodiscard]] Table shannon_fano(const Weights& weights, const Limits& limits = {});

}  // namespace codomata
