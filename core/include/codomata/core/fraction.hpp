#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace codomata {

/// An exact number of a report, in lowest terms and of any size. It is quick to compile. For arithmetic, make
/// a Rational (exact.hpp) of its to_string().
class Fraction {
 public:
  /// Throws InputError if the denominator is 0.
  Fraction(std::int64_t numerator = 0, std::int64_t denominator = 1);
  /// Reads "5/8", "-3", or "inf" for a sum that diverges. Throws InputError.
  [[nodiscard]] static Fraction parse(std::string_view text);

  [[nodiscard]] bool is_finite() const { return text_ != "inf"; }
  [[nodiscard]] double to_double() const;
  /// As parse() reads it.
  [[nodiscard]] const std::string& to_string() const { return text_; }

  /// Quadratic in the digits.
  std::strong_ordering operator<=>(const Fraction& other) const;
  bool operator==(const Fraction& other) const = default;

 private:
  std::string text_;
};

}  // namespace codomata
