// The options that say how to read and write AT&T text.
#pragma once

#include <codomata/automata/att.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameters att_reading_parameters();
// What the reader assumes is told on standard error.
[[nodiscard]] AttOptions att_options(const Arguments& arguments);

[[nodiscard]] Parameters att_writing_parameters();
// Writes to -o, in the dialect and with the symbol tables that the options ask for.
void write_machine(const Transducer& machine, AttOptions format, const Arguments& arguments);

}  // namespace codomata::cli
