#pragma once

#include <span>

#include "arguments/command.hpp"

namespace codomata::cli {

// The built-in names that a kind of argument may begin with.
struct KnownNames {
  std::string argument;  // such as "CODE": it serves arguments so named, and the option --code
  std::vector<std::string> names;
  bool may_be_file = true;
  std::string command{};  // the only one that takes them, if not all do
};

// A bash script that completes the commands, their options and choices, `known` names and files.
[[nodiscard]] std::string bash_completion(std::span<const Command> commands,
                                          std::span<const KnownNames> known);

}  // namespace codomata::cli
