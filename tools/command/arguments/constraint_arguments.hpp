// The argument CONSTRAINT, and the options of a search for an encoder.
#pragma once

#include <codomata/constrained/design.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameter constraint_parameter();
[[nodiscard]] Constraint given_constraint(const Arguments& arguments);

[[nodiscard]] Parameters search_parameters();

// Throws InputError if --rate is missing.
[[nodiscard]] Rate rate_argument(const Arguments& arguments);

// They show the progress if standard error is a terminal, and wipe it when the last copy ends.
[[nodiscard]] DesignOptions design_options(const Arguments& arguments);

}  // namespace codomata::cli
