#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include <codomata/core/budget.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// Steele, Lea and Flood's SplitMix64. The standard distributions differ between libraries, and a
/// design must come out the same everywhere.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  /// Precondition: `end` is above 0.
  std::uint64_t below(std::uint64_t end) {
    std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return (bits ^ (bits >> 31)) % end;
  }
  bool one_in(std::uint64_t count) { return below(count) == 0; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t end = items.size(); end > 1; --end) std::swap(items[end - 1], items[below(end)]);
  }

 private:
  std::uint64_t state_;
};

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
