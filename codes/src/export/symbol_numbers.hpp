#pragma once

#include <algorithm>

#include <codomata/core/alphabet.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

// How many numbers there must be for all the symbols to be among them; none unless all are below 2^16.
inline std::optional<std::size_t> numbers_needed(const Alphabet& symbols) {
  std::size_t count = 0;
  for (const std::string& name : symbols.names()) {
    const auto number = to_unsigned(name);
    if (!number || *number > UINT16_MAX || std::to_string(*number) != name) return std::nullopt;
    count = std::max<std::size_t>(count, *number + 1);
  }
  return count;
}

}  // namespace codomata
