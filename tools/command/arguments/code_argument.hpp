// The argument CODE, with the options that qualify it.
#pragma once

#include <codomata/constrained/load.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameters code_parameters();
// Where what was assumed about AT&T text goes: it is always among the codec's notes, and a command that
// prints none has it told on standard error.
enum class Assumptions { noted, told };
[[nodiscard]] AnyCode given_code(const Arguments& arguments, Assumptions assumptions = Assumptions::noted);

// Throws InputError if more than one of the arguments, and of `others` that the command reads, is "-".
void refuse_shared_standard_input(const Arguments& arguments, std::vector<std::string> others = {});

[[nodiscard]] Parameter sign_option();
[[nodiscard]] IntegerOptions integer_options(const Arguments& arguments);

}  // namespace codomata::cli
