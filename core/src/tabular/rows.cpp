#include <algorithm>
#include <array>
#include <charconv>
#include <optional>

#include <fmt/core.h>

#include <codomata/core/detail/rows.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

constexpr std::string_view escape_names = "stnr";
constexpr std::string_view escape_meanings = " \t\n\r";
constexpr std::size_t hex_escape_size = 4;

std::optional<char> leading_hex_escape(std::string_view text) {
  if (text.size() < hex_escape_size || !text.starts_with("\\x")) return std::nullopt;
  unsigned value = 0;
  const char* end = text.data() + hex_escape_size;
  if (std::from_chars(text.data() + 2, end, value, 16).ptr != end || value >= 0x80) return std::nullopt;
  return static_cast<char>(value);
}

bool is_named_escape(std::string_view text) {
  return text.size() == 2 && text[0] == '\\' && escape_names.find(text[1]) != std::string_view::npos;
}

bool separates(char byte, Separator separator) {
  return separator == Separator::spaces ? is_space(byte) : byte == static_cast<char>(separator);
}

// Whether only padding lies between `at` and the next separator or the end of the line.
bool is_field_end(std::string_view line, std::size_t at, Separator separator) {
  while (at < line.size() && !separates(line[at], separator) && is_space(line[at])) ++at;
  return at == line.size() || separates(line[at], separator);
}

// This and take_single_quoted() remove the field from `line` only if its quotes enclose all of it.
std::optional<std::string> take_double_quoted(std::string_view& line, Separator separator) {
  std::string value;
  // ="001" is how a CSV file tells a spreadsheet to keep leading zeros.
  for (std::size_t at = line.starts_with('=') ? 2 : 1; at < line.size(); ++at) {
    if (line[at] == '"' && !line.substr(++at).starts_with('"')) {
      if (!is_field_end(line, at, separator)) break;
      line.remove_prefix(at);
      return value;
    }
    value += line[at];
  }
  return std::nullopt;
}

std::optional<std::string> take_single_quoted(std::string_view& line, Separator separator) {
  std::size_t end = line.find('\'', 2);
  if (end == std::string_view::npos || !is_field_end(line, end + 1, separator)) return std::nullopt;
  std::string value(line.substr(1, end - 1));
  line.remove_prefix(end + 1);
  return value;
}

// Whether a spreadsheet would compute the field, even from within quotes. A number is itself, and so are
// signs with nothing to work on.
bool reads_as_formula(std::string_view value) {
  if (value.size() < 2 || std::string_view("=+-@").find(value[0]) == std::string_view::npos) return false;
  if (value[0] == '=' || value[0] == '@') return true;
  const bool is_number = value.find_first_not_of("0123456789.", 1) == std::string_view::npos;
  return !is_number && value.find_first_not_of("+-.") != std::string_view::npos;
}

InputError failed_cell_error(const RowReader& row, std::string_view cell) {
  return row.error(
      fmt::format("{} is what a spreadsheet leaves for a failed formula; repair the cell, or put it in "
                  "quotes if it is meant",
                  in_quotes(cell)));
}

}  // namespace

bool RowReader::next() {
  while (next_of_any_kind()) {
    if (is_comment_) continue;
    check_quotes();
    return true;
  }
  return false;
}

bool RowReader::next_of_any_kind() {
  while (!rest_.empty()) {
    const std::string_view line = take_line(rest_);
    ++line_;
    split_line(line);
    if (fields_.empty()) continue;
    const std::string_view start = without_outer_spaces(line);
    if (start.starts_with('#')) {
      const std::string_view cell = start.substr(0, start.find_first_of(" \t,;"));
      if (is_failed_cell(cell)) throw failed_cell_error(*this, cell);
    }
    // A spreadsheet puts a comment in quotes, and text copied from Markdown brings its fences.
    const bool is_remark = fields_.size() == 1 && (fields_[0].starts_with("# ") || line.starts_with("```"));
    is_comment_ = is_remark || start.starts_with('#');
    return true;
  }
  return false;
}

void RowReader::check_quotes() const {
  if (!has_broken_quotes_) return;
  throw error(R"(a quote opens a field but does not end it; inside quotes, write "" for one quote)");
}

void RowReader::check_cell(std::size_t field) const {
  if (std::ranges::binary_search(failed_cells_, field)) throw failed_cell_error(*this, fields_[field]);
}

void RowReader::split_line(std::string_view line) {
  fields_.clear();
  failed_cells_.clear();
  has_broken_quotes_ = false;
  while (!line.empty()) fields_.push_back(unescaped(take_field(line)));
  while (!fields_.empty() && fields_.back().empty()) fields_.pop_back();
}

std::string RowReader::take_field(std::string_view& line) {
  while (!line.empty() && is_space(line[0]) && line[0] != (separator_ == Separator::tab ? '\t' : '\0')) {
    line.remove_prefix(1);
  }
  const bool opens_quotes = line.starts_with('"') || line.starts_with("=\"");
  std::optional<std::string> quoted;
  if (opens_quotes) quoted = take_double_quoted(line, separator_);
  if (line.starts_with('\'')) quoted = take_single_quoted(line, separator_);

  std::size_t end = 0;
  while (end < line.size() && !separates(line[end], separator_)) ++end;
  const std::string_view bare = without_outer_spaces(line.substr(0, end));
  line.remove_prefix(std::min(end + 1, line.size()));
  if (quoted) return std::move(*quoted);
  if (opens_quotes && bare != "\"") has_broken_quotes_ = true;
  if (is_failed_cell(bare)) failed_cells_.push_back(fields_.size());
  return std::string(bare);
}

bool is_failed_cell(std::string_view text) {
  if (text.size() < 3 || text[0] != '#') return false;
  constexpr std::array<std::string_view, 6> unmarked{"#N/A", "#N/B", "#N/D", "#NV", "#Н/Д", "#GETTING_DATA"};
  if (std::ranges::find(unmarked, text) != unmarked.end()) return true;
  const auto is_in_name = [](char byte) {
    return (byte >= 'A' && byte <= 'Z') || byte == '/' || byte == '0' ||
           static_cast<unsigned char>(byte) >= 0x80;
  };
  return text.size() > 3 && (text.back() == '!' || text.back() == '?') &&
         std::ranges::all_of(text.substr(1, text.size() - 2), is_in_name);
}

std::string unescaped(std::string text) {
  if (text.find('\\') == std::string::npos) return text;
  if (is_named_escape(text)) return {escape_meanings[escape_names.find(text[1])]};
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    const std::optional<char> escape = leading_hex_escape(rest);
    result += escape.value_or(rest[0]);
    rest.remove_prefix(escape ? hex_escape_size : 1);
  }
  return result;
}

std::string as_field(std::string_view value) {
  if (const std::size_t at = value.size() == 1 ? escape_meanings.find(value[0]) : std::string_view::npos;
      at != std::string_view::npos) {
    return {'\\', escape_names[at]};
  }
  const bool needs_quotes = value.find_first_of(" \"") != std::string_view::npos || value.starts_with('#') ||
                            value.starts_with('\'') || value.starts_with("\xef\xbb\xbf");
  std::string field;
  for (std::size_t at = 0; at < value.size(); ++at) {
    const auto byte = static_cast<unsigned char>(value[at]);
    const bool reads_as_escape =
        byte == '\\' && (is_named_escape(value) || leading_hex_escape(value.substr(at)));
    if (byte < ' ' || byte == 0x7f || reads_as_escape || (at == 0 && reads_as_formula(value))) {
      field += fmt::format("\\x{:02x}", byte);
    } else {
      field.append(byte == '"' ? 2 : 1, value[at]);
    }
  }
  return needs_quotes ? '"' + field + '"' : field;
}

std::string as_token(const std::string& name) {
  const auto is_awkward = [](char byte) { return is_space(byte) || byte == '\0'; };
  if (std::ranges::none_of(name, is_awkward) && unescaped(name) == name) return name;
  std::string token;
  for (const char byte : name) {
    token += is_awkward(byte) || byte == '\\' ? fmt::format("\\x{:02x}", int{byte}) : std::string(1, byte);
  }
  return token;
}

}  // namespace codomata
