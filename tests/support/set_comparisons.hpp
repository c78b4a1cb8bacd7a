#pragma once

#include <map>

#include <doctest/doctest.h>

namespace codomata::testing {

// Compares what machines do on short words. Two empty sets are equal whatever an operation has done, so it
// fails the test in the end unless, on each line that used it, at least half of the sets were not empty.
class SetComparisons {
 public:
  SetComparisons() = default;
  SetComparisons(const SetComparisons&) = delete;
  SetComparisons& operator=(const SetComparisons&) = delete;
  ~SetComparisons() {
    CHECK_FALSE(tallies_.empty());
    for (const auto& entry : tallies_) {
      INFO("the comparison on line ", entry.first);
      CHECK(2 * entry.second.not_empty >= entry.second.all);
    }
  }

  template <class Set>
  [[nodiscard]] bool operator()(const Set& found, const Set& expected, int line = __builtin_LINE()) {
    ++tallies_[line].all;
    tallies_[line].not_empty += expected.empty() ? 0 : 1;
    return found == expected;
  }

 private:
  struct Tally {
    int all = 0;
    int not_empty = 0;
  };

  std::map<int, Tally> tallies_;
};

}  // namespace codomata::testing
