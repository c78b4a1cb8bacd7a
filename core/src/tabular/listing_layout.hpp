// Finds the separator and the header of a listing from its first rows.
#pragma once

#include <codomata/core/detail/listing.hpp>
#include <codomata/core/detail/rows.hpp>

namespace codomata {

struct ListingLayout {
  Separator separator = Separator::tab;
  std::size_t header_line = 0;  // 0 if there is no header
  std::size_t width = 2;
  std::size_t symbol_field = 0;
  std::size_t value_field = 1;

  [[nodiscard]] bool has_header() const { return header_line != 0; }
  // Whether `fields` has a symbol, a value, and no column that the layout lacks.
  [[nodiscard]] bool holds(std::span<const std::string> fields) const {
    const auto has = [&](std::size_t field) { return field < fields.size() && !fields[field].empty(); };
    return fields.size() <= width && has(symbol_field) && has(value_field);
  }
};

[[nodiscard]] ListingLayout find_listing_layout(const Text& text, const ValueColumn& column);

}  // namespace codomata
