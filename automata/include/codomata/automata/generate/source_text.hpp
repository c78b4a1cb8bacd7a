// What the generators of C and Verilog share.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>

namespace codomata {

/// What the letters that an encoder reads are to the generated program. Letter i is always the number i.
enum class PlainKind {
  names,    ///< symbols, whose names it lists
  numbers,  ///< symbols that are named by those numbers
  bits,     ///< the bits of any data, high bit first
};

/// A name for generated identifiers to begin with.
class SourceName {
 public:
  /// Throws InputError unless it is up to 64 ASCII letters, digits and underscores, a letter first.
  explicit SourceName(std::string name);
  /// The nearest such name to any text, such as a file's name.
  [[nodiscard]] static SourceName like(std::string_view text);

  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

using Substitutions = std::map<std::string, std::string, std::less<>>;

/// `pattern` with each `${KEY}` that has a value replaced by it. Values are not searched again.
[[nodiscard]] std::string filled(std::string_view pattern, const Substitutions& values);

/// A C string for any bytes. It is printable ASCII, and can stand in a comment of either language.
[[nodiscard]] std::string string_literal(std::string_view text);

/// The items with commas between them, on indented lines of about 110 columns.
[[nodiscard]] std::string wrapped_list(std::span<const std::string> items, std::size_t indent = 2);

/// The narrowest of uint8_t, uint16_t, uint32_t and uint64_t that holds `greatest`.
[[nodiscard]] std::string c_type_for(std::uint64_t greatest);

}  // namespace codomata
