#include <algorithm>
#include <array>
#include <set>

#include <fmt/core.h>

#include <codomata/codes/integer/list.hpp>
#include <codomata/core/detail/listing.hpp>
#include <codomata/core/detail/rows.hpp>
#include <codomata/core/detail/strings.hpp>

#include "formats/weight_figure.hpp"

namespace codomata {
namespace {

constexpr std::array<std::string_view, 3> value_column_names{"value", "integer", "number"};

// Any separator parts numbers. This choice, from the last row, only decides where quotes may stand.
Separator list_separator(std::string_view text) {
  text = without_outer_spaces(text);
  const std::string_view last_row = text.substr(text.rfind('\n') + 1);
  for (const Separator separator : {Separator::tab, Separator::semicolon, Separator::comma}) {
    if (last_row.find(static_cast<char>(separator)) != std::string_view::npos) return separator;
  }
  return Separator::spaces;
}

std::vector<std::string> words_of_row(const RowReader& row) {
  std::vector<std::string> words;
  for (std::string field : row.fields()) {
    std::ranges::replace_if(
        field, [](char mark) { return mark == ',' || mark == ';'; }, ' ');
    for (const std::string_view word : split_at_spaces(field)) words.emplace_back(word);
  }
  return words;
}

// A row that is no title: it starts with a number, or with what programs write for a missing one.
bool starts_like_data(std::string_view word) {
  constexpr std::array<std::string_view, 7> missing{"nan", "inf", "infinity", "na", "n/a", "null", "none"};
  if (is_failed_cell(word)) return true;
  word.remove_prefix(std::min(word.find_first_not_of("+-.("), word.size() - 1));
  const bool is_wide_digit = word >= "０" && word < "：";
  return (word[0] >= '0' && word[0] <= '9') || is_wide_digit || word.starts_with("−") ||
         std::ranges::find(missing, lower_case(word)) != missing.end();
}

// Also as programs write whole numbers, 3.0 and 1.2e+03; but 1.000 may be a thousand.
std::optional<IntegerValue> whole_number(std::string_view word) {
  const std::string_view mantissa = word.substr(0, word.find_first_of("eE"));
  const std::string_view whole = mantissa.substr(0, mantissa.find('.'));
  const std::string_view fraction = mantissa.substr(std::min(whole.size() + 1, mantissa.size()));
  const auto exponent = mantissa == word ? 0 : to_integer(word.substr(mantissa.size() + 1));
  if (!to_integer(whole) || !exponent || *exponent < 0 || *exponent > 20) return std::nullopt;
  const auto shift = static_cast<std::size_t>(*exponent);
  if (fraction.find_first_not_of('0', shift) != std::string_view::npos ||
      (mantissa == word && fraction.size() == 3)) {
    return std::nullopt;
  }
  std::string digits = std::string(whole) + std::string(fraction);
  digits.resize(whole.size() + shift, '0');
  return to_integer(digits);
}

IntegerValue value_in(const RowReader& row, std::string_view word) {
  const auto value = whole_number(word);
  if (value && *value >= INT64_MIN && *value <= UINT64_MAX) return *value;
  throw row.error(fmt::format("{} is not an integer from -2^63 to 2^64 - 1", in_quotes(word)));
}

// Rows below a header, none of which has more fields than it.
struct HeadedRows {
  RowReader header;
  std::size_t title_rows;            // with the header
  std::vector<std::size_t> numeric;  // the columns that have a number
};

std::optional<HeadedRows> headed_rows(const Text& text, Separator separator) {
  const auto is_number = [](const std::string& field) { return whole_number(field).has_value(); };
  std::optional<HeadedRows> rows;
  std::set<std::size_t> numeric;
  for (RowReader row(text, separator); row.next_of_any_kind();) {
    const auto fields = row.fields();
    if (row.is_comment()) continue;
    if (numeric.empty() && std::ranges::none_of(fields, is_number)) {
      // A row that starts like data is a damaged one, and no title.
      if (!fields[0].empty() && starts_like_data(fields[0])) return std::nullopt;
      if (rows && rows->header.fields().size() > 1 && separator != Separator::spaces &&
          !fields_headed(rows->header.fields(), value_column_names).empty())
        continue;
      rows = {row, rows ? rows->title_rows + 1 : 1, {}};
      continue;
    }
    if (!rows || rows->header.fields().size() < std::max<std::size_t>(fields.size(), 2)) return std::nullopt;
    for (std::size_t field = 0; field < fields.size(); ++field) {
      if (is_number(fields[field])) numeric.insert(field);
    }
  }
  if (numeric.empty()) return std::nullopt;
  rows->numeric = {numeric.begin(), numeric.end()};
  return rows;
}

// The one that is named as values, or else the only one with numbers. Between spaces, a title such as "Some
// values" cannot be told from a header, so names do not count there.
std::optional<std::size_t> column_of_values(const HeadedRows& rows, Separator separator) {
  const auto headings = rows.header.fields();
  const auto named = fields_headed(headings, value_column_names);
  for (const std::size_t field : fields_headed(headings, weight_column_names, named)) {
    if (named.size() != 1 || !std::ranges::binary_search(rows.numeric, field)) continue;
    throw rows.header.error(
        fmt::format("the column {} may say how often each value occurs: give the file as `weights`, or "
                    "rename that column",
                    in_quotes(headings[field])));
  }
  if (named.size() == 1 && separator != Separator::spaces) return named[0];
  return rows.numeric.size() == 1 ? std::optional(rows.numeric[0]) : std::nullopt;
}

std::optional<IntegerList> read_headed_column(const Text& text) {
  for (const Separator separator :
       {Separator::tab, Separator::semicolon, Separator::comma, Separator::spaces}) {
    const auto rows = headed_rows(text, separator);
    const auto column = rows ? column_of_values(*rows, separator) : std::nullopt;
    if (!column) continue;
    IntegerList list{.values = {}, .title_rows = rows->title_rows};
    for (RowReader row = rows->header; row.next();)
      list.values.push_back(value_in(row, *column < row.fields().size() ? row.fields()[*column] : ""));
    return list;
  }
  return std::nullopt;
}

// Watches for a list that could also be a column of numbers like 1,234,567.
class ThousandsMonitor {
 public:
  void see(const RowReader& row, std::span<const std::string> words) {
    const auto has_three_digits = [](const std::string& word) {
      return word.size() == 3 && to_unsigned(word);
    };
    const std::size_t sign = words[0].starts_with('-') ? 1 : 0;
    if (words.size() > 1 && words[0].size() <= 3 + sign &&
        std::ranges::all_of(words.subspan(1), has_three_digits)) {
      if (first_line_ == 0) first_line_ = row.line();
      has_sign_of_groups_ |=
          std::ranges::any_of(words.subspan(1), [](const std::string& word) { return word[0] == '0'; });
    } else if (words.size() > 1) {
      is_ruled_out_ = true;
    }
    has_sign_of_groups_ |= had_single_number_;  // a plain list may end in a short row, but has none inside
    had_single_number_ |= words.size() == 1;
    ++rows_;
  }

  void refuse_if_ambiguous(const Text& text) const {
    const bool has_commas = text.content.find(',') != std::string::npos;
    if (first_line_ == 0 || is_ruled_out_ || !(has_sign_of_groups_ || (has_commas && rows_ > 1))) return;
    throw error_at(
        text, first_line_,
        "this may be several numbers, or one with separators between its thousands: write one number "
        "on each line, without separators");
  }

 private:
  std::size_t first_line_ = 0;
  std::size_t rows_ = 0;
  bool is_ruled_out_ = false;
  bool had_single_number_ = false;
  bool has_sign_of_groups_ = false;
};

}  // namespace

std::optional<IntegerValue> to_integer(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || text.size() > 30) return std::nullopt;
  IntegerValue value = 0;
  for (const char digit : text) {
    if (digit < '0' || digit > '9') return std::nullopt;
    value = 10 * value + (digit - '0');
  }
  return is_negative ? -value : value;
}

IntegerList read_integers(const Text& text) {
  if (auto column = read_headed_column(text)) return std::move(*column);
  IntegerList list;
  ThousandsMonitor thousands;
  std::size_t columns = 0;  // of the last title, while every row has as many
  std::size_t rows = 0;
  std::size_t header_line = 0;
  bool had_one_word = false;
  for (RowReader row(text, list_separator(text.content)); row.next_of_any_kind();) {
    const std::vector<std::string> words = words_of_row(row);
    if (words.empty() || row.is_comment()) continue;
    // Below a header, a row that ends in a number is a damaged value.
    const bool follows_header = had_one_word && to_integer(words.back());
    if (rows == 0 && !starts_like_data(words[0]) && !follows_header) {
      had_one_word = words.size() == 1;
      ++list.title_rows;
      columns = row.fields().size();
      header_line = row.line();
      continue;
    }
    row.check_quotes();
    for (const std::string& word : words) list.values.push_back(value_in(row, word));
    ++rows;
    if (words.size() != columns) columns = 0;
    thousands.see(row, words);
  }
  if (rows == 0) throw InputError({text.name}, "there are no integers");
  if (columns > 1 && rows > 1) {
    throw error_at(
        text, header_line,
        fmt::format("this heads {} columns: keep one, or name one 'value' and put commas between them",
                    columns));
  }
  thousands.refuse_if_ambiguous(text);
  return list;
}

std::optional<std::string> find_column_hint(const Text& text) {
  std::size_t rows = 0;
  for (RowReader row(text, list_separator(text.content)); row.next_of_any_kind();) {
    const std::vector<std::string> words = words_of_row(row);
    if (words.empty() || row.is_comment() || !starts_like_data(words[0])) continue;
    if (words.size() != 2) return std::nullopt;
    ++rows;
  }
  if (rows < 2 || read_headed_column(text)) return std::nullopt;
  return "every row has two numbers, and both were read as values: not as decimals, nor as a value and its "
         "count";
}

}  // namespace codomata
