#pragma once

#include <span>

#include "arguments/command.hpp"

namespace codomata::cli {

// The parameters of `command`, and those that every subcommand has.
[[nodiscard]] Parameters all_parameters(const Command& command);

// Runs the subcommand that `words` names, or prints help or the version. Throws InputError for a bad call.
[[nodiscard]] Exit dispatch(std::span<const Command> commands, std::vector<std::string> words);

}  // namespace codomata::cli
