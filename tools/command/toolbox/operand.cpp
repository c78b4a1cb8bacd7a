#include "toolbox/operand.hpp"

#include <algorithm>
#include <list>

#include <fmt/core.h>

#include <codomata/automata/identity.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/core/files.hpp>

#include "automata/src/att/lines.hpp"
#include "automata/src/att/reading.hpp"
#include "automata/src/operations/chains.hpp"
#include "core/src/strings.hpp"
#include "shell/att_arguments.hpp"

namespace codomata::cli {
namespace {

std::optional<SymbolTable> table_from(const Arguments& arguments, const std::string& option) {
  const auto path = arguments.text(option);
  return path ? std::optional(read_symbol_table(read_text(*path, arguments.limits()))) : std::nullopt;
}

// Every operation takes edges of one letter, so the words get further states, numbered after the file's.
void spell_out_labels(AttReading& reading, const Limits& limits) {
  reading.machine = spell_out(split_labels(reading.machine, limits), limits);
  StateMap<std::uint32_t>& numbers = reading.numbers;
  while (numbers.size() < reading.machine.state_count())
    numbers.push_back(numbers[state_at(numbers.size() - 1)] + 1);
}

Operand read_operand(const Text& text, AttOptions format, const Limits& limits) {
  AttReading reading = read_att_letters(text, format, limits);
  if (format.has_word_labels) {
    spell_out_labels(reading, limits);
    format = {};  // the tables name the words, and not their characters
  }
  auto& [machine, numbers, form] = reading;
  format.form = form;
  if (form == AttForm::transducer && !is_identity(machine))
    return {machine, false, format, std::move(numbers)};
  if (form == AttForm::acceptor) format.output_symbols = format.input_symbols;
  return {form == AttForm::acceptor ? machine : project(machine, Side::input), true, format,
          std::move(numbers)};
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
  Parameters reading = att_reading_parameters();
  std::ranges::find(reading, "--machine", &Parameter::name)->value = "N...";
  return reading +
         Parameters{
             {"--isymbols", "FILE", "OpenFst's symbol table for the input, which is then the whole alphabet"},
             {"--osymbols", "FILE", "The same for the output"},
             {"--msymbols", "FILE", "For compose, the same for the letters between the machines"},
         };
}

Parameters att_writing_parameters() {
  return {
      {"--dialect",
       "TOOL",
       "Whose AT&T text to write; by default openfst, and foma suits lttoolbox",
       {"openfst", "foma", "hfst"}},
      {"--save-isymbols", "FILE", "Write the input symbol table that fstcompile needs for the result"},
      {"--save-osymbols", "FILE", "The same for the output"},
  };
}

Operands read_operands(const std::vector<std::string>& paths, bool is_chain, const Arguments& arguments) {
  if (std::ranges::count(paths, "-") > 1) throw InputError("only one machine can come from standard input");
  const auto inputs = table_from(arguments, "--isymbols");
  const auto outputs = table_from(arguments, "--osymbols");
  const auto between = table_from(arguments, "--msymbols");
  std::vector<Text> texts;
  texts.reserve(paths.size());
  for (const std::string& path : paths) texts.push_back(read_text(path, arguments.limits()));
  Operands operands;
  std::vector<Transducer> machines;
  AttOptions format = att_options(arguments);
  for (std::size_t at = 0; at < paths.size(); ++at) {
    format.input_symbols = is_chain && at > 0 ? between : inputs;
    format.output_symbols = is_chain && at + 1 < paths.size() ? between : outputs;
    format.machine = machine_number(texts, at, arguments);
    operands.push_back(read_operand(texts[at], format, arguments.limits()));
    machines.push_back(operands.back().machine);
  }
  note_word_labels(machines, format, arguments.limits());
  return operands;
}

void write_machine(const Transducer& machine, AttOptions format, const Arguments& arguments) {
  if (arguments.text("--dialect") == "foma") format.dialect = AttDialect::foma;
  if (arguments.text("--dialect") == "hfst") format.dialect = AttDialect::hfst;
  if (format.dialect != AttDialect::openfst)
    arguments.refuse({"--save-isymbols", "--save-osymbols"}, "is for --dialect openfst");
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
