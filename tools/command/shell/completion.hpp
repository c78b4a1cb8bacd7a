#pragma once

#include <span>

#include "shell/command.hpp"

namespace codomata::cli {

// A bash script that completes the commands, their options and choices, and files. An argument or
// option that `names` lists, such as "CODE", completes to those names as well as to files.
[[nodiscard]] std::string bash_completion(std::span<const Command> commands,
                                          const std::map<std::string, std::vector<std::string>>& names);

}  // namespace codomata::cli
