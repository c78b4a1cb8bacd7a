#include <algorithm>

#include <fmt/core.h>

#include "commands/commands.hpp"
#include "shell/budget_argument.hpp"
#include "shell/code_argument.hpp"
#include "shell/picture_arguments.hpp"
#include "shell/report.hpp"
#include "toolbox/operations.hpp"

namespace codomata::cli {
namespace {

std::vector<std::string> machine_paths(const Operation& operation, std::vector<std::string> given) {
  if (given.empty()) given.emplace_back("-");
  if (operation.arity == Arity::one_and_words) return {given[0]};
  const bool takes_one = operation.arity == Arity::one;
  const bool takes_two = operation.arity == Arity::two;
  if (takes_one ? given.size() == 1 : given.size() == 2 || (given.size() > 2 && !takes_two)) return given;
  if (takes_one) throw InputError(fmt::format("{} takes one machine", operation.name));
  throw InputError(fmt::format("{} takes two machines{}; - is standard input", operation.name,
                               takes_two ? "" : " or more"));
}

void refuse_options_of_others(const Operation& operation, const Arguments& arguments) {
  for (const Operation& other : all_operations()) {
    for (const std::string& option : other.options) {
      if (!arguments.has(option) || std::ranges::count(operation.options, option) > 0) continue;
      throw InputError(fmt::format("{} does not go with fst {}", option, operation.name));
    }
  }
}

Exit run_fst(const Arguments& arguments) {
  const std::vector<Operation> operations = all_operations();
  const Operation& operation =
      *std::ranges::find(operations, arguments.text("OPERATION").value(), &Operation::name);
  refuse_options_of_others(operation, arguments);
  const auto paths = machine_paths(operation, arguments.all("FILE"));
  return operation.run(read_operands(paths, operation.arity == Arity::chain, arguments), arguments);
}

}  // namespace

std::vector<Operation> all_operations() {
  std::vector<Operation> operations = questions();
  for (Operation& operation : constructions()) {
    for (const Parameter& parameter : att_writing_parameters()) operation.options.push_back(parameter.name);
    operations.push_back(std::move(operation));
  }
  return operations;
}

Command fst_command() {
  std::vector<std::string> names;
  for (const Operation& operation : all_operations()) names.push_back(operation.name);
  Parameters for_draw = picture_parameters();
  std::erase_if(for_draw, [](const Parameter& parameter) { return parameter.name == "-o"; });
  for (Parameter& parameter : for_draw) parameter.help += " (draw)";
  return {
      "fst",
      "Run the generic algorithms on machines in AT&T text",
      {"fst determinize machine.att -o sequential.att",
       "fst compose first.att second.att | codomata fst minimize", "fst apply machine.att abba",
       "fst draw machine.att -o machine.svg"},
      Parameters{{"OPERATION", "", "`codomata list` describes each", names},
                 {"[FILE...]", "", "The machines, by default standard input; for apply, one and then words"},
                 output_option(),
                 json_option()} +
          att_parameters() + att_writing_parameters() +
          Parameters{{"--side", "SIDE", "Which to keep; by default the input (project)", {"input", "output"}},
                     {"--count", "N", "At most so many outputs for a word; by default 10 (apply)"},
                     budget_option()} +
          for_draw,
      run_fst};
}

}  // namespace codomata::cli
