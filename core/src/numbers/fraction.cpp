#include <cmath>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>
#include <codomata/core/exact.hpp>
#include <codomata/core/fraction.hpp>

namespace codomata {
namespace {

// Boost would take a leading zero for octal.
std::optional<BigInteger> decimal_integer(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative ? 1 : 0);
  if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) return std::nullopt;
  text.remove_prefix(std::min(text.find_first_not_of('0'), text.size() - 1));
  return BigInteger(std::string(text)) * (is_negative ? -1 : 1);
}

Rational value_of(std::string_view text) {
  const std::size_t slash = text.find('/');
  const auto above = decimal_integer(text.substr(0, slash));
  const auto below = decimal_integer(slash == std::string_view::npos ? "1" : text.substr(slash + 1));
  if (!above || !below || below == 0) throw InputError(in_quotes(text) + " is not a fraction such as 5/8");
  return Rational(*above) / *below;
}

}  // namespace

Fraction::Fraction(std::int64_t numerator, std::int64_t denominator)
    : text_(value_of(std::to_string(numerator) + '/' + std::to_string(denominator)).str()) {}

Fraction Fraction::parse(std::string_view text) {
  Fraction fraction;
  fraction.text_ = text == "inf" ? text : value_of(text).str();
  return fraction;
}

double Fraction::to_double() const { return is_finite() ? value_of(text_).convert_to<double>() : HUGE_VAL; }

std::strong_ordering Fraction::operator<=>(const Fraction& other) const {
  if (!is_finite() || !other.is_finite()) return other.is_finite() <=> is_finite();
  return value_of(text_).compare(value_of(other.text_)) <=> 0;
}

}  // namespace codomata
