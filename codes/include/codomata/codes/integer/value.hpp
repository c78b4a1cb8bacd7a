// Integers as users write them, of either sign.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include <codomata/core/text.hpp>

namespace codomata {

/// It holds every std::int64_t and every std::uint64_t.
__extension__ using IntegerValue = __int128;

/// The value of decimal digits with an optional sign, unless it is anything else or has over 30 digits.
[[nodiscard]] std::optional<IntegerValue> to_integer(std::string_view text);

struct IntegerList {
  std::vector<IntegerValue> values;
  std::size_t title_rows = 0;  ///< passed over, above the first number
};

/// Reads integers from -2^63 to 2^64 - 1 between white space, commas or semicolons, below any titles and
/// a header. Throws an InputError with the line for anything else, for a table of several columns, and for
/// separators that may stand between thousands. Linear.
[[nodiscard]] IntegerList read_integers(const Text& text);

}  // namespace codomata
