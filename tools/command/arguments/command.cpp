#include "arguments/command.hpp"

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

namespace codomata::cli {
namespace {

// A whole number, which K, M or G after it multiplies by 2^10, 2^20 or 2^30.
std::uint64_t parse_limit(std::string_view text, std::string_view option) {
  const std::size_t scale =
      text.empty() ? std::string_view::npos : std::string_view("kmg").find(lower_case(text).back());
  const std::size_t shift = scale == std::string_view::npos ? 0 : 10 * (scale + 1);
  const auto count = to_unsigned(text.substr(0, text.size() - (shift > 0 ? 1 : 0)));
  if (count && *count <= UINT64_MAX >> shift) return *count << shift;
  throw InputError(fmt::format("{} must be a whole number below 2^64, such as 5000, 64K, 20M or 2G, not {}",
                               option, in_quotes(text)));
}

}  // namespace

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

Limits Arguments::limits() const {
  Limits limits;
  for (const Limit limit : all_limits) {
    if (const auto given = text(option_for(limit))) limits[limit] = parse_limit(*given, option_for(limit));
  }
  return limits;
}

void Arguments::refuse(const std::vector<std::string>& names, std::string_view reason) const {
  for (const std::string& name : names) {
    if (has(name)) throw InputError(fmt::format("{} {}", name, reason));
  }
}

std::string option_for(Limit limit) { return fmt::format("--max-{}", name_of(limit)); }

}  // namespace codomata::cli
