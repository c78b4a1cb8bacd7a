#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace codomata {

// Seeded choices that are the same with every standard library, whose distributions are not.
class Chance {
 public:
  explicit Chance(std::uint64_t seed = 1) : engine_(seed) {}

  [[nodiscard]] std::size_t below(std::size_t count) { return engine_() % count; }
  // In [0, 1).
  [[nodiscard]] double fraction() { return static_cast<double>(engine_() >> 11) * 0x1p-53; }

  // Removes an element and returns it. The others may change places.
  template <class T>
  T take_from(std::vector<T>& values) {
    std::swap(values[below(values.size())], values.back());
    T value = std::move(values.back());
    values.pop_back();
    return value;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace codomata
