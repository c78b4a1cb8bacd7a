// How budgets and limits bound each other in a design. A step is about one edge looked at.
#pragma once

#include <algorithm>

#include <codomata/constrained/design.hpp>

namespace codomata {

/// For work that something else bounds. Spending it still reports progress.
inline constexpr Budget endless_budget{UINT64_MAX};

/// What a search has before it gives up an attempt: twice `budget`, and a fifth of a second, in which most
/// designs are done.
[[nodiscard]] inline Budget with_grace(Budget budget) {
  constexpr std::uint64_t grace = 50'000'001;
  return budget.steps < UINT64_MAX / 4 ? Budget{2 * budget.steps + grace} : endless_budget;
}

/// Takes `steps`, and throws BudgetError if that leaves none. `activity` is such as "splitting states".
inline void spend_or_give_up(Budget& budget, std::uint64_t steps, const char* activity = "searching") {
  budget.spend(steps);
  if (budget.steps == 0) throw BudgetError(std::string("it was still ") + activity);
}

/// Runs a method that takes no budget on the one that Limit::edges pays for, by default a few seconds.
/// Throws a LimitError that names `what` if that runs out.
auto within_edge_limit(const Limits& limits, std::string_view what,
                       const std::invocable<Budget&> auto& work) {
  constexpr std::uint64_t steps_for_an_edge = 64;
  Budget budget{(std::min(limits.edges, UINT64_MAX / steps_for_an_edge - 1) + 1) * steps_for_an_edge};
  try {
    return work(budget);
  } catch (const BudgetError&) {
    limits.check(Limit::edges, UINT64_MAX, what);
    throw;
  }
}

/// `limits`, with no more states, edges or memory than so many 32nds of the defaults.
[[nodiscard]] inline Limits lowered_limits(Limits limits, std::uint64_t thirty_seconds) {
  for (const Limit limit : {Limit::states, Limit::edges, Limit::memory})
    limits[limit] = std::min(limits[limit], Limits()[limit] / 32 * thirty_seconds);
  return limits;
}

/// Runs constructions that count no steps under the limits that the budget pays for: a quarter of the default
/// ones, and more in proportion. Throws BudgetError where they stop it and `limits` might not have.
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
