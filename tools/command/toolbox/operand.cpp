#include "toolbox/operand.hpp"

#include <algorithm>
#include <list>

#include <fmt/core.h>

#include <codomata/automata/identity.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/core/files.hpp>

namespace codomata::cli {
namespace {

std::optional<SymbolTable> table_from(const Arguments& arguments, const std::string& option) {
  const auto path = arguments.text(option);
  return path ? std::optional(read_symbol_table(read_text(*path, arguments.limits()))) : std::nullopt;
}

Operand read_operand(const std::string& path, AttOptions format, const Arguments& arguments) {
  const Text text = read_text(path, arguments.limits());
  format.form = arguments.has("--acceptor") ? AttForm::acceptor : att_form(text);
  auto [machine, numbers] = read_numbered_att(text, format, arguments.limits());
  if (format.form == AttForm::transducer && !is_identity(machine))
    return {machine, false, format, std::move(numbers)};
  if (format.form == AttForm::acceptor) format.output_symbols = format.input_symbols;
  return {format.form == AttForm::acceptor ? machine : project(machine, Side::input), true, format,
          std::move(numbers)};
}

}  // namespace

Transducer Operand::transducer() const { return is_acceptor ? identity(machine) : machine; }

StateId Operand::as_in_file(StateId state) const {
  return index_of(state) < numbers.size() ? state_at(numbers[state]) : state;
}

const Automaton& Operand::acceptor(std::string_view operation) const {
  if (is_acceptor) return machine;
  throw InputError(fmt::format("{} takes acceptors; `fst project` makes one of a transducer", operation));
}

Parameters att_parameters() {
  return {
      {"--isymbols", "FILE", "OpenFst's symbol table for the input, which is then the whole alphabet"},
      {"--osymbols", "FILE", "The same for the output"},
      {"--msymbols", "FILE", "For compose, the same for the letters between the machines"},
      {"--numeric", "", "Labels are numbers, and 0 is the empty word"},
      {"--acceptor", "", "Edges have one label, even if the first has a fourth field"},
  };
}

Parameters saved_symbols_parameters() {
  return {
      {"--save-isymbols", "FILE", "Write the input symbol table that fstcompile needs for the result"},
      {"--save-osymbols", "FILE", "The same for the output"},
  };
}

Operands read_operands(const std::vector<std::string>& paths, bool is_chain, const Arguments& arguments) {
  if (std::ranges::count(paths, "-") > 1) throw InputError("only one machine can come from standard input");
  const auto inputs = table_from(arguments, "--isymbols");
  const auto outputs = table_from(arguments, "--osymbols");
  const auto between = table_from(arguments, "--msymbols");
  Operands operands;
  for (std::size_t at = 0; at < paths.size(); ++at) {
    const AttOptions format{.input_symbols = is_chain && at > 0 ? between : inputs,
                            .output_symbols = is_chain && at + 1 < paths.size() ? between : outputs,
                            .has_numeric_labels = arguments.has("--numeric")};
    operands.push_back(read_operand(paths[at], format, arguments));
  }
  return operands;
}

void write_machine(const Transducer& machine, const AttOptions& format, const Arguments& arguments) {
  std::list<OutputFile> files;
  const auto save = [&](const std::string& option, const std::optional<SymbolTable>& given,
                        const Alphabet& letters) {
    const auto path = arguments.text(option);
    if (!path) return;
    if (format.has_numeric_labels && !given) throw InputError(option + " has no names for numeric labels");
    write_symbol_table(files.emplace_back(*path).stream(), given ? *given : symbol_table(letters));
  };
  save("--save-isymbols", format.input_symbols, machine.input_alphabet());
  save("--save-osymbols", format.output_symbols,
       format.form == AttForm::acceptor ? machine.input_alphabet() : machine.output_alphabet());
  write_att(files.emplace_back(arguments.path("-o")).stream(), machine, format);
  for (OutputFile& file : files) file.commit();
}

Exit write_operand(const Operand& operand, const Arguments& arguments) {
  write_machine(operand.format.form == AttForm::acceptor ? operand.machine : operand.transducer(),
                operand.format, arguments);
  return Exit::yes;
}

}  // namespace codomata::cli
