#include "dot_text.hpp"

#include <algorithm>
#include <vector>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// Controls, and the two characters that XML forbids beside them.
bool is_unprintable(std::string_view character) {
  return character < " " || (character >= "\x7f" && character < "\u00a0") || character == "\xef\xbf\xbe" ||
         character == "\xef\xbf\xbf";
}

}  // namespace

std::string fitted_line(std::string_view text, std::uint64_t width) {
  std::string line;
  while (!text.empty()) {
    const std::size_t size = character_size(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(size, 1));
    text.remove_prefix(character.size());
    if (size != 0 && !is_unprintable(character)) {
      line += character;
    } else {
      for (const char byte : character) line += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
    }
  }
  const std::vector<std::string_view> characters = split_characters(line);
  if (characters.size() <= width) return line;
  std::string fitted;
  for (const std::string_view character : std::span(characters).first(width / 2)) fitted += character;
  fitted += "…";
  for (const std::string_view character : std::span(characters).last((width - 1) / 2)) fitted += character;
  return fitted;
}

std::string dot_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\' || byte == '\n') quoted += '\\';
    quoted += byte == '\n' ? 'n' : byte;
    if (byte == '&') quoted += "amp;";  // Graphviz reads HTML entities even in plain strings
  }
  return quoted + '"';
}

std::size_t character_count(std::string_view line) { return split_characters(line).size(); }

}  // namespace codomata
