#include "listing_layout.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <tuple>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

constexpr std::size_t most_title_rows = 30;
constexpr std::size_t sampled_rows = 1000;

constexpr auto symbol_column_names = std::to_array<std::string_view>(
    {"symbol", "sym",  "character", "char",  "letter", "token", "source", "input",   "message", "byte",
     "word",   "name", "value",     "event", "item",   "key",   "number", "integer", "index",   "id"});

// The place in `names` of a heading such as "Code word", "WEIGHTS (%)" or, lower down, "Huffman code".
std::optional<std::size_t> heading_rank(std::string_view heading, std::span<const std::string_view> names) {
  std::string words = lower_case(heading.substr(0, heading.find_first_of("([%")));
  std::ranges::replace_if(
      words, [](char byte) { return byte == '_' || byte == '-' || byte == ':'; }, ' ');
  const std::string last_word(split(without_outer_spaces(words), ' ').back());
  std::erase(words, ' ');
  const auto place_of = [&](std::string_view word) {
    const auto matches = [&](std::string_view name) {
      return word.starts_with(name) && (word == name || word.substr(name.size()) == "s");
    };
    return static_cast<std::size_t>(std::ranges::find_if(names, matches) - names.begin());
  };
  if (const std::size_t place = place_of(words); place < names.size()) return place;
  if (const std::size_t place = place_of(last_word); place < names.size()) return names.size() + place;
  return std::nullopt;
}

struct LayoutTrial {
  ListingLayout layout;
  std::size_t misfits = 0;
  std::size_t unsplit_rows = 0;
  bool has_twin_columns = false;

  // Lower is better. In a faulty file, the last two pick the reading whose error is the true one.
  [[nodiscard]] auto faults() const {
    return std::tuple(misfits, misfits > 0 && !layout.has_header(), unsplit_rows);
  }
};

bool fits_layout(const RowReader& row, const ListingLayout& layout, const ValueColumn& column) {
  const auto fields = row.fields();
  if (row.has_broken_quotes() || !layout.holds(fields)) return false;
  const std::string& value = fields[layout.value_field];
  if (layout.separator != Separator::spaces) return column.is_value(value);
  // In `a, 01` and `a ,01` the space only pads the true separator.
  const auto is_mark = [](char byte) { return byte == ',' || byte == ';'; };
  const bool is_padding = (fields[0].size() > 1 && is_mark(fields[0].back())) || is_mark(value.front());
  return fields.size() == layout.width && !is_padding && column.is_value(value);
}

LayoutTrial try_separator(const Text& text, Separator separator, const ValueColumn& column) {
  LayoutTrial trial{.layout = {.separator = separator}};
  RowReader row(text, separator);
  for (std::size_t rows = 0; rows < sampled_rows && row.next_of_any_kind();) {
    if (row.is_comment()) continue;
    const bool fits = fits_layout(row, trial.layout, column);
    // A title such as "Letter frequencies" can pass for a header, and gives way to a true one below it.
    const bool is_settled =
        trial.layout.has_header() && (trial.misfits < rows || (fits && separator != Separator::spaces));
    if (!is_settled && rows <= most_title_rows && is_header(row.fields(), column)) {
      const auto values = fields_headed(row.fields(), column.names);
      const auto symbols = fields_headed(row.fields(), symbol_column_names, values);
      trial = {.layout = {separator, row.line(), row.fields().size(), symbols[0], values[0]},
               .has_twin_columns = values.size() > 1 || symbols.size() > 1};
      rows = 0;
      continue;
    }
    ++rows;
    if (!fits) ++trial.misfits;
    if (row.fields().size() == 1) ++trial.unsplit_rows;
  }
  return trial;
}

}  // namespace

std::vector<std::size_t> fields_headed(std::span<const std::string> fields,
                                       std::span<const std::string_view> names,
                                       std::span<const std::size_t> taken) {
  std::vector<std::size_t> best;
  std::size_t best_rank = SIZE_MAX;
  for (std::size_t field = 0; field < fields.size(); ++field) {
    const auto rank = heading_rank(fields[field], names);
    if (!rank || *rank > best_rank || std::ranges::binary_search(taken, field)) continue;
    if (*rank < best_rank) best.clear();
    best_rank = *rank;
    best.push_back(field);
  }
  return best;
}

bool is_header(std::span<const std::string> fields, const ValueColumn& column) {
  const auto values = fields_headed(fields, column.names);
  return !values.empty() && !fields_headed(fields, symbol_column_names, values).empty();
}

ListingLayout find_listing_layout(const Text& text, const ValueColumn& column) {
  // Ties go to the earlier separator, so `a 0,5` and `a;0,5` have decimal commas.
  LayoutTrial best = try_separator(text, Separator::tab, column);
  for (const Separator separator : {Separator::semicolon, Separator::spaces, Separator::comma}) {
    if (best.misfits == 0) break;
    const LayoutTrial trial = try_separator(text, separator, column);
    if (trial.faults() < best.faults()) best = trial;
  }
  if (best.has_twin_columns) {
    throw error_at(text, best.layout.header_line,
                   fmt::format("the header could mean several columns; name one 'symbol' and one '{}'",
                               column.names[0]));
  }
  return best.layout;
}

}  // namespace codomata
