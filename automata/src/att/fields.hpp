// The lines, fields and labels of AT&T text. It has no quotes: to OpenFst, 'n' and "QUOTE are names.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <codomata/core/text.hpp>

namespace codomata {

inline constexpr std::string_view att_epsilon = "<eps>";

/// Goes through the lines of a text that are not blank. The text must outlive it.
class AttLines {
 public:
  explicit AttLines(const Text& text) : text_(&text), rest_(text.content) {}

  /// False at the end.
  bool next();
  [[nodiscard]] const std::vector<std::string_view>& fields() const { return fields_; }
  [[nodiscard]] bool is_comment() const {
    return fields_[0].starts_with('#') || fields_[0].starts_with("```");
  }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] InputError error(std::string_view cause) const { return error_at(*text_, line_, cause); }

 private:
  void split_line();

  const Text* text_;
  std::string_view rest_;
  std::size_t line_ = 0;
  std::vector<std::string_view> fields_;
};

/// Whether OpenFst, foma or HFST mean the empty word by this field.
[[nodiscard]] bool is_epsilon_field(std::string_view field);
/// Whether foma means "any other letter" by it.
[[nodiscard]] bool is_wildcard_field(std::string_view field);
[[nodiscard]] std::string name_in_field(std::string_view field);
/// The inverse of name_in_field(). The field has no white space and no special meaning.
[[nodiscard]] std::string field_for_name(std::string_view name);

}  // namespace codomata
