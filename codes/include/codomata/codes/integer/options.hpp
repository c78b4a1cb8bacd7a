#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace codomata {

enum class Bit : std::uint8_t { zero, one };

/// How signed values take the words of a code, from its first on.
enum class SignMapping {
  zigzag,    ///< 0, -1, 1, -2, 2 and so on
  h264,      ///< 0, 1, -1, 2, -2 and so on
  sign_bit,  ///< the magnitude's word and then, unless it is 0, a bit that is 1 for a negative value
};

inline constexpr std::array all_sign_mappings{SignMapping::zigzag, SignMapping::h264, SignMapping::sign_bit};

/// "zigzag", "h264" or "sign-bit".
[[nodiscard]] std::string_view name_of(SignMapping mapping);

/// How a user's values become the numbers that an integer code has words for.
struct IntegerOptions {
  std::optional<SignMapping> sign{};
  /// It is added to each value. With a sign it can only be the code's least number, and is by default.
  std::optional<std::int64_t> offset{};
  /// The letter of the run in unary, golomb and rice; by default ones.
  std::optional<Bit> unary{};
  /// Whether decoding also takes the padded forms of a value, in a code of bytes whose format allows them.
  bool lenient = false;
};

}  // namespace codomata
