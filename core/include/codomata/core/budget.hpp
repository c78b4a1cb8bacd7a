// Bounds on the time of a search, as Limits bounds the size of a construction.
#pragma once

#include <cstdint>

#include <codomata/core/errors.hpp>

namespace codomata {

/// The steps that a search may take. It counts work and not time, so the same budget gives the same
/// result on every machine. The default lasts a second or two.
struct Budget {
  std::uint64_t steps = 50'000'000;

  /// Takes `count` steps. Returns false, and leaves none, if there were fewer.
  bool spend(std::uint64_t count = 1) {
    constexpr int bits_between_reports = 18;
    if ((steps ^ (steps - count)) >> bits_between_reports != 0) report();
    const bool is_enough = count <= steps;
    steps = is_enough ? steps - count : 0;
    return is_enough;
  }

 private:
  [[gnu::cold]] static void report();  // to the ProgressScope
};

/// A search ran out of its budget with no answer. The message says what it had proven by then.
class BudgetError : public Error {
 public:
  using Error::Error;
};

}  // namespace codomata
