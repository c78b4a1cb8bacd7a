// The options that say how to read AT&T text.
#pragma once

#include <codomata/automata/att.hpp>

#include "shell/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameters att_reading_parameters();
// What the reader assumes is told on standard error.
[[nodiscard]] AttOptions att_options(const Arguments& arguments);

}  // namespace codomata::cli
