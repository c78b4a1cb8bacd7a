// Files that give each symbol one value, as people type them and spreadsheets save them.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <codomata/core/text.hpp>

namespace codomata {

/// What the values of a listing are.
struct ValueColumn {
  /// What a header may call the column, in lower-case letters, the best first. Messages use the first.
  std::span<const std::string_view> names;
  /// Whether a field has the form of a value. It guides the choice of separator and refuses nothing.
  bool (*is_value)(std::string_view field);
  /// Whether every character is a possible value, so that only the rows can tell a value from prose.
  bool is_free_text = false;
};

struct ListingEntry {
  std::string symbol;
  std::string value;
  std::size_t line = 0;
};

struct Listing {
  std::vector<ListingEntry> entries;
  bool has_header = false;
};

/// Reads rows `SYMBOL VALUE` (see rows.hpp) with the separator that fits them best.
///
/// A row that names both columns is the header. It may order them freely and add others, and the rows
/// above it are titles. Without a header, every row is an entry. Throws an InputError with the line for
/// a row of the wrong shape, a repeated symbol, no entries, or a title or comment that could be an
/// entry. Expected linear time.
[[nodiscard]] Listing read_listing(const Text& text, const ValueColumn& column);

/// Whether read_listing() would take this row for a header.
[[nodiscard]] bool is_header(std::span<const std::string> fields, const ValueColumn& column);

}  // namespace codomata
