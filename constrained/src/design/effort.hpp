#pragma once

#include <cstdint>
#include <utility>
#include <vector>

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
  std::uint64_t budget = 0;

  [[nodiscard]] bool is_spent() const { return steps >= budget; }
};

}  // namespace codomata
