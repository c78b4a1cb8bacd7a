// Seeded choices that are the same on every machine. The standard distributions differ between libraries.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace codomata {

/// Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators".
struct SplitMix64 {
  std::uint64_t state;

  std::uint64_t operator()() {
    std::uint64_t bits = state += 0x9e3779b97f4a7c15;
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
  }
};

/// People may build a code again where they could have stored it. So a search whose result is a code keeps
/// the engine that it was released with, and all else takes the default.
template <class Engine = SplitMix64>
class Random {
 public:
  explicit Random(std::uint64_t seed = 1) : engine_{static_cast<decltype(engine_())>(seed)} {}

  /// Precondition: `end` is above 0.
  std::uint64_t below(std::uint64_t end) { return engine_() % end; }
  bool one_in(std::uint64_t count) { return below(count) == 0; }
  /// In [0, 1). Precondition: the engine gives 64 bits.
  double fraction() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t end = items.size(); end > 1; --end) std::swap(items[end - 1], items[below(end)]);
  }

  /// Removes an item and returns it. The others may change places.
  template <class T>
  T take_from(std::vector<T>& items) {
    std::swap(items[below(items.size())], items.back());
    T item = std::move(items.back());
    items.pop_back();
    return item;
  }

 private:
  Engine engine_;
};

}  // namespace codomata
