// The one layer through which definitions are read.
#pragma once

#include <optional>
#include <string>

namespace codomata {

/// UTF-8 with "\n" line ends and no byte-order mark, and the name that messages give it.
struct Text {
  std::string name;
  std::string content;
};

/// Reads a file, or standard input for "-". Throws InputError if it is unreadable or not text.
[[nodiscard]] Text read_text(const std::string& path);

}  // namespace codomata
