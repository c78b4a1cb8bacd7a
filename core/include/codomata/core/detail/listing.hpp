// Files that give each symbol one value, as people type them and spreadsheets save them.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <codomata/core/detail/rows.hpp>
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

/// A column whose heading would also do for the values.
struct RivalColumn {
  std::string heading;
  std::vector<std::string> values;  ///< one for each entry
};

struct Listing {
  std::vector<ListingEntry> entries;
  Separator separator = Separator::tab;
  std::optional<std::string> heading;  ///< of the values, if there is a header
  std::vector<RivalColumn> rivals;

  /// The note that `rival` was passed over.
  [[nodiscard]] std::string passed_over(const Text& text, const RivalColumn& rival) const;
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

/// The fields whose headings match the earliest of `names`, leaving out `taken`, which is sorted. A heading
/// may differ in case, be plural, or be a phrase that ends in the name.
[[nodiscard]] std::vector<std::size_t> fields_headed(std::span<const std::string> fields,
                                                     std::span<const std::string_view> names,
                                                     std::span<const std::size_t> taken = {});

}  // namespace codomata
