// The option --budget, of the commands that search.
#pragma once

#include <codomata/core/budget.hpp>

#include "shell/command.hpp"

namespace codomata::cli {

[[nodiscard]] inline Parameter budget_option() {
  return {"--budget", "STEPS", "The most steps of each search; by default " + std::to_string(Budget().steps)};
}

[[nodiscard]] inline Budget budget_of(const Arguments& arguments) {
  return {arguments.number("--budget").value_or(Budget().steps)};
}

}  // namespace codomata::cli
