// Reads a command line, and tells the shell how to complete one.
#pragma once

#include <span>

#include "arguments/command.hpp"

namespace codomata::cli {

// The parameters of `command`, and those that every subcommand has.
[[nodiscard]] Parameters all_parameters(const Command& command);

// Runs the subcommand that `words` names, or prints help or the version. Throws InputError for a bad call.
[[nodiscard]] Exit dispatch(std::span<const Command> commands, std::vector<std::string> words);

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
