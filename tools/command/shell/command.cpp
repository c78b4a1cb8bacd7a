#include "shell/command.hpp"

#include <charconv>
#include <cmath>
#include <cstdio>

#include <fmt/core.h>

#include <codomata/core/strings.hpp>

namespace codomata::cli {

Parameters operator+(Parameters first, const Parameters& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::vector<std::string> Arguments::all(const std::string& name) const {
  return has(name) ? values_.at(name) : std::vector<std::string>();
}

std::optional<std::string> Arguments::text(const std::string& name) const {
  return has(name) ? std::optional(values_.at(name).back()) : std::nullopt;
}

std::optional<std::uint64_t> Arguments::number(const std::string& name) const {
  return has(name) ? std::optional(parse_unsigned(*text(name), name)) : std::nullopt;
}

std::optional<double> Arguments::real(const std::string& name) const {
  const auto given = text(name);
  if (!given) return std::nullopt;
  double value = 0;
  const char* end = given->data() + given->size();
  const auto [stop, error] = std::from_chars(given->data(), end, value);
  if (error != std::errc{} || stop != end || !std::isfinite(value)) {
    throw InputError(fmt::format("{} must be a number, not {}", name, in_quotes(*given)));
  }
  return value;
}

Limits Arguments::limits() const {
  Limits limits;
  for (const Limit limit : all_limits) limits[limit] = number(option_for(limit)).value_or(limits[limit]);
  return limits;
}

std::string option_for(Limit limit) { return fmt::format("--max-{}", name_of(limit)); }

void tell(std::string_view message) { std::fputs(fmt::format("codomata: {}\n", message).c_str(), stderr); }

}  // namespace codomata::cli
