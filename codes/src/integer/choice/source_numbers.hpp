#pragma once

#include <codomata/codes/integer/source.hpp>

namespace codomata {

// A source as the numbers that a code from 0 would get, with the options that make them so.
struct SourceNumbers {
  IntegerSource source;
  IntegerOptions options;
  double sign_bits = 0;  // for each value
};

// Throws InputError if there is both a sign and an offset.
[[nodiscard]] SourceNumbers numbers_of(const IntegerSource& source, IntegerOptions options);

}  // namespace codomata
