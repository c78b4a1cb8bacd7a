
#include "arguments/parser.hpp"
#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

Exit run_completion(const Arguments& arguments) {
  std::vector<std::string> codes = mapped(full_catalogue().families(), beginning_of);
  codes.insert(codes.begin(), "regex:");
  const auto constraints =
      mapped(constraint_forms(), [](const auto& form) { return std::string(form.name) + ":"; });
  const std::vector<KnownNames> known{{"CODE", codes},
                                      {"CODE", constraints, true, "draw"},
                                      {"CONSTRAINT", constraints},
                                      {"METHOD", mapped(build_methods(), &BuildMethod::name), false}};
  return print_text(bash_completion(all_commands(), known), arguments.path("-o"));
}

}  // namespace

Command completion_command() {
  return {"completion",
          "Print the script that lets bash complete these commands",
          {"completion -o ~/.local/share/bash-completion/completions/codomata"},
          {output_option()},
          run_completion};
}

}  // namespace codomata::cli
