#include <filesystem>

#include <codomata/automata/detail/c_program.hpp>

#include "commands/commands.hpp"

namespace codomata::cli {
namespace {

SourceName source_name(const Arguments& arguments) {
  if (const auto name = arguments.text("--name")) return SourceName(*name);
  const std::string code = arguments.text("CODE").value();
  const bool is_inline = code.starts_with("regex:") || code.find('=') != std::string::npos ||
                         (code.find(',') != std::string::npos && code.find(':') == std::string::npos);
  return SourceName::like(is_inline ? "" : std::filesystem::path(code).stem().string());
}

Exit run_export(const Arguments& arguments) {
  const auto target = arguments.text("--to");
  if (!target) throw InputError("export needs --to att, c or verilog");
  const std::string elsewhere = "does not go with --to " + *target;
  if (target != "verilog") arguments.refuse({"--testbench"}, elsewhere);
  if (target != "c") arguments.refuse({"--reader", "--data-bit-order"}, elsewhere);
  if (!arguments.has("--reader")) arguments.refuse({"--bit-order"}, "goes with --reader");
  if (arguments.has("--reader")) arguments.refuse({"--symbols"}, "does not go with --reader");
  if (target != "att") arguments.refuse({"--dialect", "--save-isymbols", "--save-osymbols"}, elsewhere);
  if (target == "att") arguments.refuse({"--name", "--symbols", "--signed", "--offset"}, elsewhere);
  const AnyCode code = given_code(arguments, Assumptions::told);
  if (target == "att") {
    const Transducer machine = att_machine(code.graph(), code.limits());
    write_machine(machine, {.form = machine.is_automaton() ? AttForm::acceptor : AttForm::transducer},
                  arguments);
    return Exit::yes;
  }
  const SourceName name = source_name(arguments);
  if (arguments.has("--reader")) {
    const BitOrder order = bit_order(arguments, "--bit-order").value_or(BitOrder::high_first);
    print_text(to_c_reader(code, name.text(), order), arguments.path("-o"));
    return Exit::yes;
  }
  const ExportOptions options{name.text(),
                              arguments.text("--symbols") == "bytes" ? SymbolForm::bytes : SymbolForm::tokens,
                              arguments.has("--testbench")};
  print_text(target == "c" ? to_c(code, options) : to_verilog(code, options), arguments.path("-o"));
  if (const auto warning = c_name_warning(name); warning && target == "c") tell(*warning);
  return Exit::yes;
}

}  // namespace

Command export_command() {
  return {
      "export",
      "Write a code as AT&T text, C or Verilog",
      {"export franaszek --to verilog --testbench -o franaszek.v",
       "export table.tsv --to c --symbols bytes -o table.c", "export a=0,b=10,c=11 --to att"},
      code_parameters() +
          Parameters{
              {"--to", "FORMAT", "What to write", {"att", "c", "verilog"}},
              {"--name", "NAME", "What identifiers begin with; by default the code's name"},
              {"--symbols", "FORM", "With bytes, keep only a table's symbols 0 to 255", {"tokens", "bytes"}},
              {"--reader", "",
               "C that reads one symbol at a time, and is small enough for an 8-bit processor"},
              {"--bit-order",
               "ORDER",
               "Which bit of a byte that reader takes first; by default msb",
               {"msb", "lsb"}},
              data_bit_order_option(),
              {"--testbench", "", "Add a Verilog module that tests the other two"},
              output_option()} +
          att_writing_parameters(),
      run_export};
}

}  // namespace codomata::cli
