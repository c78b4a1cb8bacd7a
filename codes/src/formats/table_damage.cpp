#include <algorithm>

#include <fmt/core.h>

#include <codomata/codes/table.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

constexpr std::string_view spreadsheet_advice = "format the column as text and enter the codewords again";

bool is_digit_string(std::string_view word) {
  return !word.empty() && std::ranges::all_of(word, [](char byte) { return byte >= '0' && byte <= '9'; });
}

// Whether `word` is like 1.01E+11 or 101.0.
bool is_rewritten_number(std::string_view word) {
  if (word.ends_with(".0") || word.ends_with(",0")) return is_digit_string(word.substr(0, word.size() - 2));
  const std::size_t sign = word.find('+');
  if (sign == std::string_view::npos || sign < 2 || (word[sign - 1] != 'E' && word[sign - 1] != 'e'))
    return false;
  return word.find_first_not_of("0123456789.,") == sign - 1 && is_digit_string(word.substr(sign + 1));
}

// A prefix code of numbers needs no explaining, even if none starts with a zero.
bool may_have_lost_zeros(const Table& table) {
  std::vector<std::string_view> words;
  for (const TableRow& row : table) {
    if (!is_digit_string(row.codeword) || (row.codeword.size() > 1 && row.codeword[0] == '0')) return false;
    words.emplace_back(row.codeword);
  }
  std::ranges::sort(words);
  const auto is_prefix_of = [](std::string_view word, std::string_view next) {
    return next.starts_with(word);
  };
  return words.size() > 2 && std::ranges::adjacent_find(words, is_prefix_of) != words.end();
}

// The only row that is not all digits, such as `1O1` or `#VALUE!`.
const TableRow* lone_row_without_digits(const Table& table) {
  const auto is_odd = [](const TableRow& row) { return !is_digit_string(row.codeword); };
  if (table.size() <= 3 || std::ranges::count_if(table, is_odd) != 1) return nullptr;
  return &*std::ranges::find_if(table, is_odd);
}

}  // namespace

std::optional<std::string> find_damage_hint(const Table& table) {
  if (const auto row = std::ranges::find_if(table, is_rewritten_number, &TableRow::codeword);
      row != table.end()) {
    return fmt::format("the codeword {} of {} looks like a number that a spreadsheet rewrote; {}",
                       in_quotes(row->codeword), in_quotes(row->symbol), spreadsheet_advice);
  }
  if (const TableRow* row = lone_row_without_digits(table)) {
    return fmt::format("only the codeword {} of {} is not all digits; is it mistyped?",
                       in_quotes(row->codeword), in_quotes(row->symbol));
  }
  if (!table.empty() && lower_case(table.back().symbol) == "total") {
    return fmt::format("the last row, {}, may be a spreadsheet's sum", in_quotes(table.back().symbol));
  }
  if (may_have_lost_zeros(table)) {
    return fmt::format("no codeword has a leading zero; if a spreadsheet dropped them, {}",
                       spreadsheet_advice);
  }
  return std::nullopt;
}

}  // namespace codomata
