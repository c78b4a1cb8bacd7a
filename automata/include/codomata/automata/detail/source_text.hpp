// How the generators of C and Verilog put text together.
#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>

#include <codomata/core/detail/mapped.hpp>

namespace codomata {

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
