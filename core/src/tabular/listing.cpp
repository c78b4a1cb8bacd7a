#include <algorithm>
#include <array>
#include <bit>
#include <bitset>
#include <tuple>

#include <fmt/core.h>

#include <codomata/core/detail/listing.hpp>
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

// Finds the separator and the header from the first rows.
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

// A line that a spreadsheet or a report draws under its header.
bool is_ruled_line(std::span<const std::string> fields) {
  return std::ranges::all_of(fields, [](const std::string& field) {
    return field.size() >= 3 && field.find_first_not_of("-=") == std::string::npos;
  });
}

// The start of a title such as "Table 1" or "Rows: 12".
bool is_caption(const std::string& field) {
  const std::string word = lower_case(field);
  return word == "table" || word == "figure" || (word.size() > 2 && word.back() == ':');
}

class ListingReader {
 public:
  ListingReader(const Text& text, const ValueColumn& column)
      : text_(text),
        column_(column),
        layout_(find_listing_layout(text, column)),
        row_(text, layout_.separator) {}

  Listing read() && {
    while (row_.next_of_any_kind()) take_row();
    if (entries_.empty()) {
      throw error_about(text_.name,
                        fmt::format("{} has no rows; each needs a symbol and its {}", text_.name, noun()));
    }
    refuse_ambiguous_rows();
    refuse_repeated_symbols();
    return {std::move(entries_), layout_.separator, std::move(heading_), std::move(rivals_)};
  }

 private:
  [[nodiscard]] std::string_view noun() const { return column_.names[0]; }

  [[nodiscard]] ListingEntry entry() const {
    return {row_.fields()[layout_.symbol_field], row_.fields()[layout_.value_field], row_.line()};
  }

  void take_header() {
    constexpr std::size_t most_rivals = 8;  // each keeps a string for every row
    const auto fields = row_.fields();
    heading_ = fields[layout_.value_field];
    for (std::size_t field = 0; field < fields.size() && rivals_.size() < most_rivals; ++field) {
      if (field == layout_.symbol_field || field == layout_.value_field) continue;
      if (fields_headed(fields.subspan(field, 1), column_.names).empty()) continue;
      rival_fields_.push_back(field);
      rivals_.push_back({fields[field], {}});
    }
  }

  void take_row() {
    const auto fields = row_.fields();
    const bool is_aligned = layout_.separator == Separator::spaces;
    if (row_.is_comment()) {
      // Above aligned rows, `# 2024` is a plain comment.
      const bool is_preamble = is_aligned && entries_.empty();
      if (!is_preamble && layout_.holds(fields) && fields[layout_.symbol_field] == "#")
        ambiguous_.push_back(entry());
    } else if (row_.line() < layout_.header_line) {
      if (layout_.holds(fields) && !is_caption(fields[0])) ambiguous_.push_back(entry());
    } else if (row_.line() == layout_.header_line) {
      take_header();
    } else {
      if (is_aligned && layout_.has_header() && entries_.empty() && is_ruled_line(fields)) return;
      row_.check_quotes();
      row_.check_cell(layout_.symbol_field);
      row_.check_cell(layout_.value_field);
      if (!layout_.holds(fields)) throw row_.error(misshapen_row());
      entries_.push_back(entry());
      for (std::size_t at = 0; at < rivals_.size(); ++at)
        rivals_[at].values.push_back(rival_fields_[at] < fields.size() ? fields[rival_fields_[at]] : "");
      // A large file that is no listing is refused before its rows fill the memory.
      if (entries_.size() >= 1 << 16 && std::has_single_bit(entries_.size())) refuse_repeated_symbols();
    }
  }

  [[nodiscard]] std::string misshapen_row() const {
    const auto fields = row_.fields();
    const std::string advice =
        entries_.empty() && !layout_.has_header()
            ? fmt::format("; a title or another column needs a header that names 'symbol' and '{}'", noun())
            : "";
    if (fields.size() > layout_.width) {
      return fmt::format("the row has {} fields, not {}; a field that holds the separator needs quotes{}",
                         fields.size(), layout_.width, advice);
    }
    if (layout_.symbol_field >= fields.size() || fields[layout_.symbol_field].empty()) {
      return R"(the row has no symbol; write a space as \s and a comma as ",")" + advice;
    }
    return fmt::format("{} has no {}{}", in_quotes(fields[layout_.symbol_field]), noun(), advice);
  }

  void refuse_ambiguous_rows() const {
    if (ambiguous_.empty()) return;
    std::bitset<256> used;
    for (const ListingEntry& entry : entries_) {
      for (const char byte : entry.value) used.set(static_cast<unsigned char>(byte));
    }
    const auto is_used = [&](char byte) { return used[static_cast<unsigned char>(byte)]; };
    for (const ListingEntry& row : ambiguous_) {
      if (!column_.is_value(row.value) || (column_.is_free_text && !std::ranges::all_of(row.value, is_used)))
        continue;
      throw error_at(
          text_, row.line,
          row.symbol == "#"
              ? R"(this could be a comment or the symbol #; write ## for a comment or "#" for the symbol)"
              : "this could be a title or a row; start it with # or move it below the header");
    }
  }

  // Open addressing spares an allocation for each of a million symbols.
  void refuse_repeated_symbols() const {
    std::vector<const ListingEntry*> slots(std::bit_ceil(entries_.size() * 2));
    const std::size_t mask = slots.size() - 1;
    for (const ListingEntry& entry : entries_) {
      std::size_t at = std::hash<std::string>{}(entry.symbol) & mask;
      for (; slots[at] != nullptr; at = (at + 1) & mask) {
        if (slots[at]->symbol != entry.symbol) continue;
        throw error_at(
            text_, entry.line,
            fmt::format("the symbol {} is already on line {}", in_quotes(entry.symbol), slots[at]->line));
      }
      slots[at] = &entry;
    }
  }

  const Text& text_;
  const ValueColumn& column_;
  ListingLayout layout_;
  RowReader row_;
  std::optional<std::string> heading_;
  std::vector<std::size_t> rival_fields_;
  std::vector<RivalColumn> rivals_;
  std::vector<ListingEntry> entries_;
  std::vector<ListingEntry> ambiguous_;  // titles and comments that have the shape of an entry
};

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

std::string Listing::passed_over(const Text& text, const RivalColumn& rival) const {
  return fmt::format("{}: the column {} was read, and not {}; to read that one, rename the first",
                     in_quotes(text.name), in_quotes(heading.value()), in_quotes(rival.heading));
}

Listing read_listing(const Text& text, const ValueColumn& column) {
  return ListingReader(text, column).read();
}

}  // namespace codomata
