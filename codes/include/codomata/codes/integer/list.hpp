// Files of integers.
#pragma once

#include <vector>

#include <codomata/codes/integer/value.hpp>
#include <codomata/core/text.hpp>

namespace codomata {

struct IntegerList {
  std::vector<IntegerValue> values;
  std::size_t title_rows = 0;  ///< passed over, above the first number
};

/// Reads integers from -2^63 to 2^64 - 1 between white space, commas or semicolons, below any titles and
/// a header. Of several columns it reads the one named `value`, or the only one with numbers. Throws an
/// InputError with the line for anything else, and for separators that may stand between thousands. Linear.
[[nodiscard]] IntegerList read_integers(const Text& text);

/// A sentence to show beside such a list, if it could be two columns or have decimal commas. Linear.
[[nodiscard]] std::optional<std::string> find_column_hint(const Text& text);

}  // namespace codomata
