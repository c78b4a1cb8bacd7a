#pragma once

#include <codomata/codes/integer/options.hpp>
#include <codomata/codes/integer/value.hpp>

namespace codomata {

// The place of `value` in the order of a mapping; for a sign bit, its magnitude.
[[nodiscard]] constexpr IntegerValue place_of(IntegerValue value, SignMapping mapping) {
  const IntegerValue magnitude = value < 0 ? -value : value;
  if (mapping == SignMapping::sign_bit) return magnitude;
  return 2 * magnitude - ((mapping == SignMapping::zigzag ? value < 0 : value > 0) ? 1 : 0);
}

}  // namespace codomata
