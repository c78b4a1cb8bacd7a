// Binary prefix codes whose words all end in 1 (Salomon, "Variable-length Codes for Data
// Compression", 2.26).
#pragma once

#include <codomata/codes/table.hpp>
#include <codomata/codes/weights.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// The one of least average length (Chan and Golin, "A dynamic programming algorithm for constructing
/// optimal 1-ended binary prefix-free codes"). O(n^3) time; its O(n^2) sums count against Limit::memory.
[[nodiscard]] Table one_ended(const Weights& weights, const Limits& limits = {});

/// Adds a 1 to the words that end in 0, after exchanging the two letters if those words weigh more
/// than half. That costs at most half a bit for each symbol. Throws InputError unless the code is
/// binary. Linear.
[[nodiscard]] Table derive_one_ended(Table code, const Weights& weights);

}  // namespace codomata
