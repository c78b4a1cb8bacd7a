// The option --budget, of the commands that search.
#pragma once

#include <codomata/core/budget.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] inline Parameter budget_option() {
  return {"--budget", "STEPS", "The most steps of each search; by default " + std::to_string(Budget().steps)};
}

[[nodiscard]] inline std::optional<Budget> given_budget(const Arguments& arguments) {
  const auto steps = arguments.number("--budget");
  return steps ? std::optional(Budget{*steps}) : std::nullopt;
}

[[nodiscard]] inline Budget budget_of(const Arguments& arguments) {
  return given_budget(arguments).value_or(Budget());
}

}  // namespace codomata::cli
