// Optimal prefix codes for letters of unequal cost (Béal et al., "Variable-Length Codes and Finite
// Automata", 12.6).
#pragma once

#include <codomata/codes/optimal/cost.hpp>
#include <codomata/core/budget.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// The code of least cost for equally likely symbols, cheapest word first. The tree need not be
/// complete, so any number of symbols serves (Golin and Young, "Prefix codes: equiprobable words,
/// unequal letter costs"). O(q n log n) for q letters. Throws InputError if there is no symbol.
[[nodiscard]] Table varn(const Alphabet& symbols, const LetterCosts& costs, const Limits& limits = {});

struct KarpCode {
  Table table;
  WeightSum cost;         ///< its total_cost()
  WeightSum lower_bound;  ///< no prefix code costs less

  [[nodiscard]] bool is_optimal() const { return cost == lower_bound; }
};

inline constexpr Budget default_karp_budget{1'000'000};

/// The code of least cost for any weights. It solves Karp's integer program as a shortest path (Golin
/// and Rote, "A dynamic programming algorithm for constructing optimal prefix-free codes with unequal
/// letter costs"). At the end of the budget, or at Limit::memory, it returns the best code found.
[[nodiscard]] KarpCode karp(const Weights& weights, const LetterCosts& costs,
                            Budget budget = default_karp_budget, const Limits& limits = {});

}  // namespace codomata
