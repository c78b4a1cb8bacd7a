// What `encode` and `decode` have in common.
#pragma once

#include <codomata/codes/stream.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameters stream_parameters();
[[nodiscard]] StreamOptions stream_options(const Arguments& arguments);

}  // namespace codomata::cli
