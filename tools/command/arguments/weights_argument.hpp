// Files of weights, with the option that says how their numbers are written.
#pragma once

#include <codomata/codes/weights.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameter decimal_mark_option();

[[nodiscard]] Weights load_weights(const std::string& path, const Arguments& arguments);
// Those of --weights.
[[nodiscard]] std::optional<Weights> given_weights(const Arguments& arguments);

}  // namespace codomata::cli
