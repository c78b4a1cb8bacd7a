#include "arguments/completion.hpp"

#include <ostream>

#include <codomata/codes/optimal/methods.hpp>
#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/core/files.hpp>

#include "arguments/code_argument.hpp"
#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

std::vector<std::string> code_beginnings() {
  std::vector<std::string> names{"regex:"};
  for (const Family& family : full_catalogue().families()) {
    const bool needs_colon = !family.parameters.empty() && !family.parameters.starts_with('[');
    names.push_back(family.name + (needs_colon ? ":" : ""));
  }
  return names;
}

std::vector<std::string> constraint_beginnings() {
  std::vector<std::string> names;
  for (const ConstraintForm& form : constraint_forms()) names.push_back(std::string(form.name) + ":");
  return names;
}

std::vector<std::string> build_method_names() {
  std::vector<std::string> names;
  for (const BuildMethod& method : build_methods()) names.emplace_back(method.name);
  return names;
}

Exit run_completion(const Arguments& arguments) {
  const std::vector<KnownNames> known{{"CODE", code_beginnings()},
                                      {"CODE", constraint_beginnings(), true, "draw"},
                                      {"CONSTRAINT", constraint_beginnings()},
                                      {"METHOD", build_method_names(), false}};
  OutputFile out(arguments.path("-o"));
  out.stream() << bash_completion(all_commands(), known);
  out.commit();
  return Exit::yes;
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
