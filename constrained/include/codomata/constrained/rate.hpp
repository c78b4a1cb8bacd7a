#pragma once

#include <cstddef>
#include <string_view>

namespace codomata {

/// p bits in, q letters out. The rates 1:2 and 8:16 differ, since their blocks do.
struct Rate {
  std::size_t p = 1;
  std::size_t q = 1;

  /// Reads "P:Q" or "P/Q". Throws InputError unless both are whole numbers above 0.
  [[nodiscard]] static Rate parse(std::string_view text);

  [[nodiscard]] double bits_per_letter() const { return static_cast<double>(p) / static_cast<double>(q); }
  bool operator==(const Rate&) const = default;
};

}  // namespace codomata
