// Text as rows of fields, with one convention for quotes, escapes and comments.
//
// A field may stand in double quotes, where "" is one quote, or in single quotes. Quoted or not,
// \xHH is an ASCII character, and a whole field \s, \t, \n or \r is a space, tab, line feed or
// carriage return. Any other backslash is itself. A line that starts with # is a comment,
// unless it starts with a spreadsheet's error, such as #DIV/0!: that is refused.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <codomata/core/text.hpp>

namespace codomata {

/// `spaces` is any run of spaces and tabs. The others are single characters, so a field can be empty.
enum class Separator : char { tab = '\t', semicolon = ';', spaces = ' ', comma = ',' };

/// Goes through the rows of a text, which must outlive it, in linear time.
class RowReader {
 public:
  RowReader(const Text& text, Separator separator)
      : text_(&text), rest_(text.content), separator_(separator) {}
  RowReader(Text&& text, Separator separator) = delete;

  /// Moves to the next row that is no comment; false at the end. Throws InputError for broken quotes
  /// and for a spreadsheet's error.
  bool next();
  /// As next(), but also stops at comments and at rows with broken quotes.
  bool next_of_any_kind();

  /// Without quotes, escapes, outer spaces, or empty fields at the end. There is at least one.
  [[nodiscard]] std::span<const std::string> fields() const { return fields_; }
  [[nodiscard]] bool is_comment() const { return is_comment_; }
  /// Throws InputError if a double quote opens a field of this row and does not end it.
  void check_quotes() const;
  /// Throws InputError if that field is_failed_cell() and has no quotes.
  void check_cell(std::size_t field) const;
  [[nodiscard]] bool has_broken_quotes() const { return has_broken_quotes_; }

  [[nodiscard]] std::size_t line() const { return line_; }
  /// The error "NAME:LINE: cause" for this row.
  [[nodiscard]] InputError error(std::string_view cause) const { return error_at(*text_, line_, cause); }

 private:
  void split_line(std::string_view line);
  [[nodiscard]] std::string take_field(std::string_view& line);

  const Text* text_;
  std::string_view rest_;
  Separator separator_;
  std::size_t line_ = 0;
  std::vector<std::string> fields_;
  std::vector<std::size_t> failed_cells_;
  bool is_comment_ = false;
  bool has_broken_quotes_ = false;
};

/// Whether a spreadsheet leaves this for a failed formula: #N/A, #DIV/0!, #NAME?, or their like in another
/// language, such as #NV and #¡VALOR!.
[[nodiscard]] bool is_failed_cell(std::string_view text);

/// `text` with its escapes replaced by the characters that they stand for.
[[nodiscard]] std::string unescaped(std::string text);

/// `value` as a field between tabs or spaces, with the quotes and escapes that a RowReader needs to
/// give it back. What a spreadsheet would take for a formula starts with an escape.
[[nodiscard]] std::string as_field(std::string_view value);

/// `name` as a token between white space: itself, unless white space, a zero byte or an escape in it would be
/// misread.
[[nodiscard]] std::string as_token(const std::string& name);

}  // namespace codomata
