#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include <codomata/core/budget.hpp>
#include <codomata/core/detail/random.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// What a search has done, in steps of about one edge looked at. It stands in for a clock, which
/// would make the result depend on the machine.
struct Effort {
  std::uint64_t steps = 0;
  std::uint64_t budget = 0;            ///< after which no further attempt starts
  std::uint64_t ceiling = UINT64_MAX;  ///< after which an attempt is given up

  /// An attempt may go on for as long again, and for a fifth of a second, in which most designs are done.
  [[nodiscard]] static Effort of(Budget budget) {
    constexpr std::uint64_t grace = 50'000'000;
    return {0, budget.steps, budget.steps < UINT64_MAX / 4 ? 2 * budget.steps + grace : UINT64_MAX};
  }

  [[nodiscard]] bool is_spent() const { return steps >= budget; }
  /// Throws BudgetError past the ceiling. `activity` is such as "splitting states".
  void check(const char* activity) const {
    if (steps > ceiling) throw BudgetError(std::string("it was still ") + activity);
  }
};

/// The work of a method that takes no budget. The limit on edges bounds it, at the default to a few seconds.
class StepLimit {
 public:
  StepLimit(const Limits& limits, std::string what) : limits_(limits), what_(std::move(what)) {}

  void spend(std::uint64_t steps) {
    limits_.check(Limit::edges, (steps_ += steps) / steps_for_an_edge, what_);
  }

 private:
  static constexpr std::uint64_t steps_for_an_edge = 64;

  Limits limits_;
  std::string what_;
  std::uint64_t steps_ = 0;
};

}  // namespace codomata
