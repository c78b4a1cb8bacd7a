// Table files: a line `SYMBOL CODEWORD` for each symbol.
#pragma once

#include <iosfwd>
#include <optional>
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

/// A sentence to show beside a verdict on a table file, if its codewords look damaged: a spreadsheet has
/// dropped their leading zeros, rewritten them as numbers or added them up, or all but one are strings of
/// digits. O(n log n) comparisons of words.
[[nodiscard]] std::optional<std::string> find_damage_hint(const Table& table);

}  // namespace codomata
