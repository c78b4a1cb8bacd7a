#pragma once

#include <cstddef>
#include <string_view>

namespace codomata {

/// p bits in, q letters out. The rates 1:2 and 8:16 differ, since their blocks do.
struct Rate {
  std::size_t p = 1;
  std::size_t q = 1;

  [[nodiscard]] double bits_per_letter() const { return static_cast<double>(p) / static_cast<double>(q); }
  bool operator==(const Rate&) const = default;
};

/// Reads "P:Q" or "P/Q". Throws InputError unless both are whole numbers above 0.
[[nodiscard]] Rate parse_rate(std::string_view text);

}  // namespace codomata
