#include <fmt/core.h>

#include <codomata/constrained/rate.hpp>
#include <codomata/core/detail/strings.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {

Rate Rate::parse(std::string_view text) {
  const auto parts = split(text, text.find(':') == std::string_view::npos ? '/' : ':');
  const auto number = [&](std::size_t at) {
    return to_unsigned(without_outer_spaces(parts[at])).value_or(0);
  };
  if (parts.size() != 2 || number(0) == 0 || number(1) == 0) {
    throw InputError(fmt::format(
        "the rate {} is not P:Q, for P bits in and Q letters out, both above 0, as in 2:3", in_quotes(text)));
  }
  return {number(0), number(1)};
}

}  // namespace codomata
