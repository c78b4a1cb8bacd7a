#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/detail/att_lines.hpp>

#include "commands/commands.hpp"
#include "commands/fst_operations.hpp"

namespace codomata::cli {
namespace {

std::vector<std::string> machine_paths(const Operation& operation, std::vector<std::string> given) {
  if (given.empty()) given.emplace_back("-");
  if (operation.name == "apply") return {given[0]};  // the rest are words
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

// One number for each file; or one in all, which files of a single machine leave to those of several.
std::optional<std::uint64_t> machine_number(const std::vector<Text>& texts, std::size_t at,
                                            const Arguments& arguments) {
  const std::vector<std::string> given = arguments.all("--machine");
  if (given.size() == texts.size()) return parse_unsigned(given[at], "--machine");
  if (given.size() > 1) throw InputError("give --machine once, or once for each file");
  const auto has_several = [](const Text& text) { return att_sections(text).size() > 1; };
  if (given.empty() || (!has_several(texts[at]) && std::ranges::any_of(texts, has_several)))
    return std::nullopt;
  return arguments.number("--machine");
}

Operands given_operands(const std::vector<std::string>& paths, bool is_chain, const Arguments& arguments) {
  if (std::ranges::count(paths, "-") > 1) throw InputError("only one machine can come from standard input");
  const auto table = [&](const std::string& option) {
    const auto path = arguments.text(option);
    return path ? std::optional(read_symbol_table(read_text(*path, arguments.limits()))) : std::nullopt;
  };
  const auto inputs = table("--isymbols");
  const auto outputs = table("--osymbols");
  const auto between = table("--msymbols");
  const auto texts = mapped(paths, [&](const auto& path) { return read_text(path, arguments.limits()); });
  std::vector formats(paths.size(), att_options(arguments));
  for (std::size_t at = 0; at < paths.size(); ++at) {
    formats[at].input_symbols = is_chain && at > 0 ? between : inputs;
    formats[at].output_symbols = is_chain && at + 1 < paths.size() ? between : outputs;
    formats[at].machine = machine_number(texts, at, arguments);
  }
  return read_operands(texts, formats, arguments.limits());
}

Parameters att_parameters() {
  Parameters reading = att_reading_parameters();
  std::ranges::find(reading, "--machine", &Parameter::name)->value = "N...";
  return reading +
         Parameters{
             {"--isymbols", "FILE", "OpenFst's symbol table for the input, which is then the whole alphabet"},
             {"--osymbols", "FILE", "The same for the output"},
             {"--msymbols", "FILE", "For compose, the same for the letters between the machines"},
         };
}

Exit run_fst(const Arguments& arguments) {
  const std::vector<Operation> operations = all_operations();
  const Operation& operation =
      *std::ranges::find(operations, arguments.text("OPERATION").value(), &Operation::name);
  refuse_options_of_others(operation, arguments);
  const auto paths = machine_paths(operation, arguments.all("FILE"));
  return operation.run(given_operands(paths, operation.arity == Arity::chain, arguments), arguments);
}

}  // namespace

Command fst_command() {
  const std::vector<std::string> names = mapped(all_operations(), &Operation::name);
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
