// What `encode` and `decode` have in common.
#pragma once

#include <codomata/codes/stream.hpp>

#include "shell/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameters stream_parameters();
[[nodiscard]] StreamOptions stream_options(const Arguments& arguments);

// Runs `work`, and puts the name of the input before the message of a DataError.
StreamSummary with_input_name(const std::string& name, const std::function<StreamSummary()>& work);

}  // namespace codomata::cli
