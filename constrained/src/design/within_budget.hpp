// How a budget bounds the constructions that count no steps: the power, the capacity and the proof.
#pragma once

#include <algorithm>

#include <codomata/constrained/design.hpp>

namespace codomata {

/// `limits`, with no more states, edges or memory than so many 32nds of the defaults.
[[nodiscard]] inline Limits lowered_limits(Limits limits, std::uint64_t thirty_seconds) {
  for (const Limit limit : {Limit::states, Limit::edges, Limit::memory})
    limits[limit] = std::min(limits[limit], Limits()[limit] / 32 * thirty_seconds);
  return limits;
}

/// Runs `work` under the limits that the budget pays for: a quarter of the default ones, and more in
/// proportion. Throws BudgetError where they stop it and `limits` might not have.
auto within_budget(Budget budget, const Limits& limits, const std::invocable<const Limits&> auto& work) {
  const std::uint64_t share = 8 + budget.steps / (DesignOptions().budget.steps / 32);
  const Limits affordable = share < 32 ? lowered_limits(limits, share) : limits;
  try {
    return work(affordable);
  } catch (const LimitError& error) {
    if (affordable[error.limit()] == limits[error.limit()]) throw;
    throw BudgetError(std::string(error.what()) + " under this budget");
  }
}

}  // namespace codomata
