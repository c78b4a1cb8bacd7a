// Optimal prefix codes whose words are in the same order as their symbols (Béal et al.,
// "Variable-Length Codes and Finite Automata", 12.6).
#pragma once

#include <codomata/codes/optimal/cost.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// The binary one of least average length. Of those, it has the fewest letters in all. O(n log n).
[[nodiscard]] Table garsia_wachs(const Weights& weights, const Limits& limits = {});

/// The one of least cost over q letters. O(q n^3) time; its O(q n^2) sums count against Limit::memory.
[[nodiscard]] Table itai(const Weights& weights, const LetterCosts& costs, const Limits& limits = {});

}  // namespace codomata
