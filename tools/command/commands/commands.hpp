#pragma once

#include "arguments/command.hpp"
#include "output/print.hpp"

namespace codomata::cli {

// Each is defined in the file of its name.
[[nodiscard]] Command check_command();
[[nodiscard]] Command table_command();
[[nodiscard]] Command encode_command();
[[nodiscard]] Command decode_command();
[[nodiscard]] Command draw_command();
[[nodiscard]] Command build_command();
[[nodiscard]] Command robustness_command();
[[nodiscard]] Command bifix_command();
[[nodiscard]] Command capacity_command();
[[nodiscard]] Command design_command();
[[nodiscard]] Command export_command();
[[nodiscard]] Command fst_command();
[[nodiscard]] Command compare_command();
[[nodiscard]] Command lengths_command();
[[nodiscard]] Command list_command();
[[nodiscard]] Command completion_command();

// In the order of the help.
[[nodiscard]] std::vector<Command> all_commands();

}  // namespace codomata::cli
