#include <algorithm>
#include <bit>

#include <fmt/core.h>

#include <codomata/automata/detail/source_text.hpp>
#include <codomata/automata/generate/naming.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {
namespace {

constexpr std::size_t longest_name = 64;

bool is_ascii_letter(char byte) { return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z'); }
bool is_name_character(char byte) {
  return is_ascii_letter(byte) || (byte >= '0' && byte <= '9') || byte == '_';
}

}  // namespace

SourceName::SourceName(std::string name) : text_(std::move(name)) {
  if (text_.empty() || text_.size() > longest_name || !is_ascii_letter(text_[0]) ||
      !std::ranges::all_of(text_, is_name_character)) {
    throw InputError(fmt::format(
        "{} cannot begin identifiers: use up to {} letters, digits and underscores, a letter first",
        in_quotes(text_), longest_name));
  }
}

SourceName SourceName::like(std::string_view text) {
  std::string name = !text.empty() && is_ascii_letter(text[0]) ? "" : "code_";
  for (const char byte : lower_case(text)) {
    const char next = is_name_character(byte) ? byte : '_';
    if (name.size() < longest_name && (next != '_' || !name.ends_with('_'))) name += next;
  }
  if (name.ends_with('_')) name.pop_back();
  return SourceName(std::move(name));
}

std::string filled(std::string_view pattern, const Substitutions& values) {
  std::string text;
  for (std::size_t start = pattern.find("${"); start != std::string_view::npos; start = pattern.find("${")) {
    const std::size_t end = pattern.find('}', start);
    if (end == std::string_view::npos) break;
    const auto value = values.find(pattern.substr(start + 2, end - start - 2));
    text += pattern.substr(0, value == values.end() ? end + 1 : start);
    if (value != values.end()) text += value->second;
    pattern.remove_prefix(end + 1);
  }
  return text += pattern;
}

std::string string_literal(std::string_view text) {
  constexpr std::string_view harmless = "!#%&'()+,-.:;<=>@[]^{|}~";
  std::string literal = "\"";
  for (const char byte : text) {
    const bool is_plain = is_name_character(byte) || harmless.find(byte) != std::string_view::npos;
    literal += is_plain ? std::string(1, byte) : fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
  }
  return literal + '"';
}

std::string wrapped_list(std::span<const std::string> items, std::size_t indent) {
  constexpr std::size_t columns = 110;
  std::string text(indent, ' ');
  std::size_t line_start = 0;
  for (const std::string& item : items) {
    if (&item != items.data()) {
      const bool fits = text.size() - line_start + item.size() + 3 <= columns;
      text += fits ? ", " : ",\n";
      if (!fits) line_start = text.size();
      if (!fits) text.append(indent, ' ');
    }
    text += item;
  }
  return text;
}

std::string c_type_for(std::uint64_t greatest) {
  return fmt::format("uint{}_t",
                     std::max<std::uint64_t>(8, std::bit_ceil<std::uint64_t>(std::bit_width(greatest))));
}

}  // namespace codomata
