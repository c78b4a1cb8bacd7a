#include <algorithm>
#include <bit>
#include <bitset>

#include <fmt/core.h>

#include <codomata/core/detail/listing.hpp>
#include <codomata/core/detail/strings.hpp>

#include "listing_layout.hpp"

namespace codomata {
namespace {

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
      throw InputError(fmt::format("{} has no rows; each needs a symbol and its {}", text_.name, noun()));
    }
    refuse_doubtful_rows();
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
        doubtful_.push_back(entry());
    } else if (row_.line() < layout_.header_line) {
      if (layout_.holds(fields) && !is_caption(fields[0])) doubtful_.push_back(entry());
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

  void refuse_doubtful_rows() const {
    if (doubtful_.empty()) return;
    std::bitset<256> used;
    for (const ListingEntry& entry : entries_) {
      for (const char byte : entry.value) used.set(static_cast<unsigned char>(byte));
    }
    const auto is_used = [&](char byte) { return used[static_cast<unsigned char>(byte)]; };
    for (const ListingEntry& row : doubtful_) {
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
  std::vector<ListingEntry> doubtful_;  // titles and comments that have the shape of an entry
};

}  // namespace

std::string Listing::passed_over(const Text& text, const RivalColumn& rival) const {
  return fmt::format("{}: the column {} was read, and not {}; to read that one, rename the first",
                     in_quotes(text.name), in_quotes(heading.value()), in_quotes(rival.heading));
}

Listing read_listing(const Text& text, const ValueColumn& column) {
  return ListingReader(text, column).read();
}

}  // namespace codomata
