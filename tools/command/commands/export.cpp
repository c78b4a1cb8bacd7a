#include <filesystem>

#include <fmt/core.h>

#include <codomata/codes/att_code.hpp>
#include <codomata/constrained/export.hpp>
#include <codomata/core/files.hpp>

#include "automata/src/generate/c_names.hpp"
#include "commands/commands.hpp"
#include "shell/code_argument.hpp"
#include "toolbox/operand.hpp"

namespace codomata::cli {
namespace {

SourceName source_name(const Arguments& arguments) {
  if (const auto name = arguments.text("--name")) return SourceName(*name);
  const std::string code = arguments.text("CODE").value();
  const bool is_inline = code.starts_with("regex:") || code.find('=') != std::string::npos ||
                         (code.find(',') != std::string::npos && code.find(':') == std::string::npos);
  return SourceName::like(is_inline ? "" : std::filesystem::path(code).stem().string());
}

SymbolForm exported_form(const Arguments& arguments) {
  return arguments.text("--symbols") == "bytes" ? SymbolForm::bytes : SymbolForm::tokens;
}

void export_verilog(std::ostream& out, const Codec& codec, const Arguments& arguments) {
  const Circuit design = circuit(codec, exported_form(arguments), arguments.limits());
  const SourceName name = source_name(arguments);
  write_verilog(out, design, name, arguments.limits());
  if (arguments.has("--testbench")) write_testbench(out, design, name, sample_message(design.encoder));
}

void refuse_unless(bool applies, const Arguments& arguments, const std::vector<std::string>& options) {
  for (const std::string& option : options) {
    if (applies || !arguments.has(option)) continue;
    throw InputError(fmt::format("{} does not go with --to {}", option, arguments.text("--to").value()));
  }
}

Exit run_export(const Arguments& arguments) {
  const auto target = arguments.text("--to");
  if (!target) throw InputError("export needs --to att, c or verilog");
  refuse_unless(target == "verilog", arguments, {"--testbench"});
  refuse_unless(target == "att", arguments, {"--dialect", "--save-isymbols", "--save-osymbols"});
  refuse_unless(target != "att", arguments, {"--name", "--symbols", "--signed", "--offset"});
  const std::unique_ptr<Codec> codec = load_codec(arguments, Assumptions::told);
  if (target == "att") {
    const Transducer machine = att_machine(codec->code(), arguments.limits());
    write_machine(machine, {.form = machine.is_automaton() ? AttForm::acceptor : AttForm::transducer},
                  arguments);
    return Exit::yes;
  }
  OutputFile out(arguments.path("-o"));
  if (target == "c") {
    write_c(out.stream(), *codec, exported_form(arguments), source_name(arguments), arguments.limits());
    if (const auto warning = c_name_warning(source_name(arguments))) tell(*warning);
  } else {
    export_verilog(out.stream(), *codec, arguments);
  }
  out.commit();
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
              {"--testbench", "", "Add a Verilog module that tests the other two"},
              output_option()} +
          att_writing_parameters(),
      run_export};
}

}  // namespace codomata::cli
