// What AT&T text leaves open, decided from all the lines of a machine before it is read.
#pragma once

#include <codomata/automata/att.hpp>
#include <codomata/automata/detail/att_lines.hpp>

namespace codomata {

struct AttLayout {
  AttSection section;
  AttForm form;
  bool has_two_labels;  ///< as a transducer has, and an acceptor that repeats its label
  bool is_greek_epsilon_empty;
};

/// Gives options.on_note what it assumed. Throws InputError unless the options pick one machine. Linear.
[[nodiscard]] AttLayout att_layout(const Text& text, const AttOptions& options);

/// Gives options.on_note the sentence, after the name of the text.
void note_assumption(const Text& text, const AttOptions& options, std::string_view sentence);

}  // namespace codomata
