#include "shell/att_arguments.hpp"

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

}  // namespace codomata::cli
