// From values, which may be signed or shifted, to the numbers that a code gets.
#pragma once

#include <codomata/codes/integer/options.hpp>
#include <codomata/codes/integer/source.hpp>
#include <codomata/codes/integer/value.hpp>

namespace codomata {

// The place of `value` in the order of a mapping; for a sign bit, its magnitude.
[[nodiscard]] constexpr IntegerValue place_of(IntegerValue value, SignMapping mapping) {
  const IntegerValue magnitude = value < 0 ? -value : value;
  if (mapping == SignMapping::sign_bit) return magnitude;
  return 2 * magnitude - ((mapping == SignMapping::zigzag ? value < 0 : value > 0) ? 1 : 0);
}

// A source as the numbers that a code from 0 would get, with the options that make them so.
struct SourceNumbers {
  IntegerSource source;
  IntegerOptions options;
  double sign_bits = 0;  // for each value
};

// Throws InputError if there is both a sign and an offset.
[[nodiscard]] SourceNumbers numbers_of(const IntegerSource& source, IntegerOptions options);

}  // namespace codomata
