#include "c_integers.hpp"

#include <fmt/core.h>

namespace codomata {
namespace {

std::string c_number(IntegerValue value) { return fmt::format("{}u", static_cast<std::uint64_t>(value)); }

// C expressions on two's complement: from `value` to its place, and from `place` to its value.
std::pair<std::string, std::string> sign_expressions(std::optional<SignMapping> sign) {
  if (sign == SignMapping::zigzag)
    return {"(value >> 63 ? ~(2 * value) : 2 * value)", "place & 1 ? ~(place / 2) : place / 2"};
  if (sign == SignMapping::h264) {
    return {"((value - 1) >> 63 ? 2 * (0 - value) : 2 * value - 1)",
            "place & 1 ? place / 2 + 1 : 0 - place / 2"};
  }
  if (sign)
    return {"(value >> 63 ? 2 * (0 - value) + 1 : 2 * value)", "place & 1 ? 0 - place / 2 : place / 2"};
  return {"value", "place"};
}

// The values that both the code and a symbol of 64 bits have.
std::pair<IntegerValue, IntegerValue> c_values(const IntegerCodec& codec) {
  return {std::max<IntegerValue>(codec.min_value(), INT64_MIN),
          std::min(codec.max_value(),
                   codec.min_value() < 0 ? IntegerValue{INT64_MAX} : IntegerValue{UINT64_MAX})};
}

}  // namespace

std::uint64_t c_greatest_number(const IntegerCodec& codec) {
  const auto [least, greatest] = c_values(codec);
  return std::max(codec.number_of(least), codec.number_of(greatest));
}

Substitutions c_integer_values(const IntegerCodec& codec) {
  const bool is_signed = codec.min_value() < 0;
  const auto [least, greatest] = c_values(codec);
  const auto [to_place, to_value] = sign_expressions(codec.sign());
  return {{"symbol_type", is_signed ? "int64_t" : "uint64_t"},
          {"symbol_remark", fmt::format("A symbol is an integer from {} to {}.", least, greatest)},
          {"least_value", c_number(least)},
          {"value_span", c_number(greatest - least)},
          {"greatest_number", c_number(c_greatest_number(codec))},
          {"offset", c_number(codec.offset())},
          {"to_number", codec.offset() == 0 ? to_place : to_place + " + " + c_number(codec.offset())},
          {"to_value", to_value}};
}

}  // namespace codomata
