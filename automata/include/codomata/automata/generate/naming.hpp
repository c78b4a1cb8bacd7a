// What generated C and Verilog call themselves and their symbols.
#pragma once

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

}  // namespace codomata
