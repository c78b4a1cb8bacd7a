#include <list>

#include "arguments/shared.hpp"

namespace codomata::cli {

Parameters att_reading_parameters() {
  return {
      {"--machine", "N", "AT&T: the N-th machine, from 1, of a file with -- lines between several"},
      {"--ignore-weights", "", "AT&T: drop the weights"},
      {"--words", "", "AT&T: a label is a word of characters, and not one letter"},
      {"--numeric", "", "AT&T: labels are numbers, and 0 is the empty word"},
      {"--epsilon", "LABEL", "AT&T: this label is the empty word too; with any other, ε is a letter"},
      {"--acceptor", "", "AT&T: a fourth field is a weight, or the label again"},
      {"--transducer", "", "AT&T: a fourth field is an output"},
  };
}

AttOptions att_options(const Arguments& arguments) {
  AttOptions options{.has_numeric_labels = arguments.has("--numeric"),
                     .has_word_labels = arguments.has("--words"),
                     .machine = arguments.number("--machine"),
                     .ignores_weights = arguments.has("--ignore-weights"),
                     .epsilon = arguments.text("--epsilon"),
                     .on_note = tell};
  if (arguments.has("--transducer")) options.form = AttForm::transducer;
  if (arguments.has("--acceptor")) {
    arguments.refuse({"--transducer"}, "does not go with --acceptor");
    options.form = AttForm::acceptor;
  }
  return options;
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

}  // namespace codomata::cli
