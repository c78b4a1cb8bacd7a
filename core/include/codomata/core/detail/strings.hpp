// Small operations on UTF-8 text.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include <codomata/core/detail/mapped.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {

/// Whether `byte` is ASCII white space, whatever the locale.
[[nodiscard]] constexpr bool is_space(char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); }

/// The bytes of the first character, or 0 if `text` does not start with well-formed UTF-8.
[[nodiscard]] std::size_t character_size(std::string_view text);
[[nodiscard]] bool is_utf8(std::string_view text);
/// Throws InputError if `text` is not UTF-8.
[[nodiscard]] std::vector<std::string_view> split_characters(std::string_view text);

/// The substrings between separators, empty ones included.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::vector<std::string_view> split_at_spaces(std::string_view text);
/// Removes the first line and its end from `rest`, and returns the line.
[[nodiscard]] std::string_view take_line(std::string_view& rest);
[[nodiscard]] std::string_view without_outer_spaces(std::string_view text);
/// `text` with A to Z in lower case, whatever the locale.
[[nodiscard]] std::string lower_case(std::string_view text);

/// The value of a string of decimal digits, unless it is anything else or above 2^64 - 1.
[[nodiscard]] std::optional<std::uint64_t> to_unsigned(std::string_view text);
/// The value of a number such as -1.5e3, unless the text is anything else or out of range.
[[nodiscard]] std::optional<double> to_real(std::string_view text);
/// As to_unsigned(), but throws an InputError that names `what`.
[[nodiscard]] std::uint64_t parse_unsigned(std::string_view text, std::string_view what);

/// An error whose `sentence` already names the input: that becomes its place, and the text stays as it is.
[[nodiscard]] InputError error_about(std::string_view name, const std::string& sentence);

/// `text` for a message: in quotes, with control characters and stray bytes escaped, and cut if long.
[[nodiscard]] std::string in_quotes(std::string_view text);
/// `text` as a JSON string. Bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::string json_string(std::string_view text);
/// "1 state", "2 states".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

/// "; did you mean 'NAME'?" if one of `names` is a few keystrokes from `typed`, otherwise nothing.
[[nodiscard]] std::string suggestion(std::string_view typed, std::span<const std::string> names);

}  // namespace codomata
