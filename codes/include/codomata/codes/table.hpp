// Table files: a line `SYMBOL CODEWORD` for each symbol.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include <codomata/core/text.hpp>

namespace codomata {

struct TableRow {
  std::string symbol;
  std::string codeword;  ///< one character for each letter

  bool operator==(const TableRow&) const = default;
};

using Table = std::vector<TableRow>;

/// Throws an InputError with the line for a malformed row, a repeated symbol or an empty table.
[[nodiscard]] Table read_table(const Text& text);

/// Reads `0,01,11`, where each word is its own symbol, or `a=0,b=01`. A bare word that is repeated
/// gets a prime on its symbol (`01'`), so that the two can be told apart. Throws InputError.
[[nodiscard]] Table parse_inline_table(std::string_view words);

/// Writes the rows, with tabs, so that read_table() gives them back.
void write_table(std::ostream& out, const Table& table);

}  // namespace codomata
