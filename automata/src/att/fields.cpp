#include "fields.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "core/src/rows.hpp"
#include "core/src/strings.hpp"

namespace codomata {

bool AttLines::next() {
  fields_.clear();
  while (fields_.empty() && !rest_.empty()) split_line();
  return !fields_.empty();
}

void AttLines::split_line() {
  const std::string_view line = rest_.substr(0, rest_.find('\n'));
  rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
  ++line_;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const std::size_t start = at;
    while (at < line.size() && !is_space(line[at])) ++at;
    if (at > start) {
      fields_.push_back(line.substr(start, at - start));
    } else if (fields_.size() >= 2 && (line.substr(at - 1, 3) == "\t \t" || line.substr(at - 1) == "\t ")) {
      fields_.push_back(line.substr(at, 1));  // foma writes the letter "space" as itself, between tabs
    }
  }
}

bool is_epsilon_field(std::string_view field) {
  return field == att_epsilon || field == "<epsilon>" || field == "@0@" || field == "@_EPSILON_SYMBOL_@";
}

bool is_wildcard_field(std::string_view field) {
  return field == "@_IDENTITY_SYMBOL_@" || field == "@_UNKNOWN_SYMBOL_@";
}

std::string name_in_field(std::string_view field) {
  if (field == "@_SPACE_@") return " ";
  if (field == "@_TAB_@") return "\t";
  return unescaped(std::string(field));
}

std::string field_for_name(std::string_view name) {
  const bool is_special = is_epsilon_field(name) || is_wildcard_field(name) || name_in_field(name) != name;
  std::string field;
  for (const char character : name) {
    const auto byte = static_cast<unsigned char>(character);
    const bool is_disguised = is_special && byte < 0x80 && (field.empty() || byte == '\\');
    if (byte <= ' ' || byte == 0x7f || is_disguised) {
      field += fmt::format("\\x{:02x}", byte);
    } else {
      field += character;
    }
  }
  return field;
}

}  // namespace codomata
