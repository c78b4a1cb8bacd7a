// Files of weights, with the option that says how their numbers are written.
#pragma once

#include <codomata/codes/codec.hpp>
#include <codomata/codes/weights.hpp>

#include "shell/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameter decimal_mark_option();

[[nodiscard]] Weights load_weights(const std::string& path, const Arguments& arguments);
// Those of --weights.
[[nodiscard]] std::optional<Weights> given_weights(const Arguments& arguments);

// What was assumed in reading both.
[[nodiscard]] std::vector<std::string> notes_on(const Codec& codec, const std::optional<Weights>& weights);

}  // namespace codomata::cli
