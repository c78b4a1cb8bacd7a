// Users' text in a picture.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace codomata {

// `text` as one line of at most `width` characters, without its middle if need be. Control
// characters and stray bytes become visible escapes.
[[nodiscard]] std::string fitted_line(std::string_view text, std::uint64_t width);

// A dot string that shows exactly `text`. Precondition: its lines come from fitted_line().
[[nodiscard]] std::string dot_string(std::string_view text);

[[nodiscard]] std::size_t character_count(std::string_view line);

}  // namespace codomata
