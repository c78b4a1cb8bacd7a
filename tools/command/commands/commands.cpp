#include "commands/commands.hpp"

namespace codomata::cli {

std::vector<Command> all_commands() {
  std::vector<Command> commands;
  commands.push_back(check_command());
  commands.push_back(table_command());
  commands.push_back(encode_command());
  commands.push_back(decode_command());
  commands.push_back(draw_command());
  commands.push_back(build_command());
  commands.push_back(robustness_command());
  commands.push_back(bifix_command());
  commands.push_back(capacity_command());
  commands.push_back(design_command());
  commands.push_back(export_command());
  commands.push_back(fst_command());
  commands.push_back(compare_command());
  commands.push_back(lengths_command());
  commands.push_back(list_command());
  commands.push_back(completion_command());
  return commands;
}

}  // namespace codomata::cli
