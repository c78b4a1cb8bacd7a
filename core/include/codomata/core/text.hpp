// The one layer through which people's text is decoded.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include <codomata/core/limits.hpp>

namespace codomata {

/// UTF-8 with "\n" line ends and no byte-order mark, and the name that messages give it.
struct Text {
  std::string name;
  std::string content;
};

/// Decodes UTF-8, UTF-16 (either may have a byte-order mark) or Windows-1252, with LF, CRLF or CR
/// line ends. Throws InputError for binary data, broken UTF-16 or a mix of encodings. Linear time.
[[nodiscard]] Text decode_text(std::string name, std::string_view bytes);

/// Reads and decodes a file, or standard input for "-". Throws InputError if it is unreadable or not text,
/// and LimitError if it exceeds Limit::memory.
[[nodiscard]] Text read_text(const std::string& path, const Limits& limits = {});

/// The error "NAME:LINE: cause". Lines count from 1.
[[nodiscard]] InputError error_at(const Text& text, std::size_t line, std::string_view cause);

}  // namespace codomata
