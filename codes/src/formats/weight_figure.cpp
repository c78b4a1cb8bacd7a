#include "weight_figure.hpp"

#include <algorithm>
#include <charconv>
#include <climits>
#include <cmath>
#include <numeric>
#include <string>
#include <utility>

#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

// Multiplies `value` by factor^power. False if that exceeds 64 bits.
bool multiply_within_64_bits(std::uint64_t& value, std::uint64_t factor, int power = 1) {
  for (; power > 0 && value != 0; --power) {
    if (__builtin_mul_overflow(value, factor, &value)) return false;
  }
  return true;
}

// Precondition: `text` is a decimal with a point, which from_chars() has read as `value`, above zero.
WeightFigure exact_decimal(std::string_view text, double value) {
  WeightFigure figure{.value = value};
  const std::string_view digits = text.substr(0, text.find_first_of("eE"));
  int exponent = 0;
  if (digits.size() < text.size()) {
    const char* start = text.data() + digits.size() + 1;
    std::from_chars(start + (*start == '+' ? 1 : 0), text.data() + text.size(), exponent);
  }
  int zeros = 0;  // those at the end so far, which go into the exponent unless another digit follows
  bool is_fraction = false;
  for (const char digit : digits) {
    if (is_fraction) --exponent;
    if (digit == '.') {
      is_fraction = true;
    } else if (digit == '0') {
      ++zeros;
    } else if (!multiply_within_64_bits(figure.numerator, 10, std::exchange(zeros, 0) + 1) ||
               __builtin_add_overflow(figure.numerator, digit - '0', &figure.numerator)) {
      return {.numerator = 1, .is_exact = false, .value = value};
    }
  }
  figure.twos = figure.fives = exponent + zeros;
  for (; figure.numerator % 2 == 0; figure.numerator /= 2) ++figure.twos;
  for (; figure.numerator % 5 == 0; figure.numerator /= 5) ++figure.fives;
  return figure;
}

std::optional<WeightFigure> parse_decimal_weight(std::string_view written) {
  constexpr std::size_t longest = 2000;  // keeps exponents far from the ends of an int
  std::string text(without_outer_spaces(written));
  if (text.starts_with('+')) text.erase(0, 1);
  std::ranges::replace(text, ',', '.');
  if (text.empty() || text.size() > longest || text[0] == '-') return std::nullopt;
  double value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
  return value == 0 ? WeightFigure{} : exact_decimal(text, value);
}

std::optional<WeightFigure> weight_quotient(std::string_view dividend, std::string_view divisor) {
  const auto above = parse_decimal_weight(dividend);
  const auto below = parse_decimal_weight(divisor);
  if (!above || !below || below->value == 0) return std::nullopt;
  if (above->value == 0) return above;
  const double value = above->value / below->value;
  if (value == 0 || !std::isfinite(value)) return std::nullopt;
  const std::uint64_t common = std::gcd(above->numerator, below->numerator);
  return WeightFigure{above->numerator / common,          below->numerator / common,
                      above->twos - below->twos,          above->fives - below->fives,
                      above->is_exact && below->is_exact, value};
}

// The unit is 2^twos * 5^fives over the least common denominator, with both powers at most `ceiling`.
std::optional<ScaledWeights> scale_exactly(std::span<const WeightFigure> figures, int ceiling) {
  std::uint64_t denominator = 1;
  int twos = ceiling;
  int fives = ceiling;
  for (const WeightFigure& figure : figures) {
    if (figure.value == 0) continue;
    const std::uint64_t missing = figure.denominator / std::gcd(figure.denominator, denominator);
    if (!figure.is_exact || !multiply_within_64_bits(denominator, missing)) return std::nullopt;
    twos = std::min(twos, figure.twos);
    fives = std::min(fives, figure.fives);
  }
  ScaledWeights scaled;
  scaled.counts.reserve(figures.size());
  for (const WeightFigure& figure : figures) {
    std::uint64_t& count = scaled.counts.emplace_back(figure.numerator);
    if (count != 0 && !(multiply_within_64_bits(count, denominator / figure.denominator) &&
                        multiply_within_64_bits(count, 2, figure.twos - twos) &&
                        multiply_within_64_bits(count, 5, figure.fives - fives))) {
      return std::nullopt;
    }
  }
  scaled.unit =
      static_cast<double>(std::ldexp(std::pow(5.0L, fives), twos) / static_cast<long double>(denominator));
  return scaled;
}

// The unit is a power of two, so that equal and dyadic weights keep their ratios.
ScaledWeights scale_by_rounding(std::span<const WeightFigure> figures) {
  const int shift = 62 - std::ilogb(std::ranges::max(figures, {}, &WeightFigure::value).value);
  ScaledWeights scaled{.unit = std::ldexp(1.0, -shift)};
  scaled.counts.reserve(figures.size());
  for (const WeightFigure& figure : figures) {
    const double count = std::max(std::round(std::ldexp(figure.value, shift)), figure.value > 0 ? 1.0 : 0.0);
    scaled.counts.push_back(static_cast<std::uint64_t>(count));
  }
  return scaled;
}

}  // namespace

std::optional<WeightFigure> parse_weight_figure(std::string_view text) {
  if (text.ends_with('%')) {
    text.remove_suffix(1);
    constexpr std::string_view no_break_space = "\xc2\xa0";
    if (text.ends_with(no_break_space)) text.remove_suffix(no_break_space.size());
    return weight_quotient(text, "100");
  }
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal_weight(text);
  return weight_quotient(text.substr(0, slash), text.substr(slash + 1));
}

ScaledWeights scale_to_counts(std::span<const WeightFigure> figures) {
  // Whole numbers stay as they were written, unless only their ratios fit.
  for (const int ceiling : {0, INT_MAX}) {
    if (auto scaled = scale_exactly(figures, ceiling)) return std::move(*scaled);
  }
  return scale_by_rounding(figures);
}

}  // namespace codomata
