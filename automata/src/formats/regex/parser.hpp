#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <codomata/core/limits.hpp>

namespace codomata {

// One step of a regular expression in postfix order.
struct RegexStep {
  enum class Kind { empty_word, one_of, none_of, concatenate, unite, repeat };

  Kind kind;
  std::size_t column = 0;
  std::string letters{};    // for one_of and none_of
  std::uint64_t least = 0;  // for repeat
  std::optional<std::uint64_t> most{};
};

[[nodiscard]] std::vector<RegexStep> parse_regex(std::string_view pattern, const Limits& limits);

[[noreturn]] void throw_regex_fault(std::string_view pattern, std::size_t column, std::string_view cause);

}  // namespace codomata
