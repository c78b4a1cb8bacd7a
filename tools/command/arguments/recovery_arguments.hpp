// The options of `encode` and `decode` for frames and damaged messages.
#pragma once

#include <codomata/codes/robust/stream.hpp>

#include "arguments/command.hpp"

namespace codomata::cli {

[[nodiscard]] Parameter frame_option();
[[nodiscard]] std::optional<Framing> framing_of(const Arguments& arguments);

// None if the arguments ask for plain decoding.
[[nodiscard]] std::optional<RecoveryOptions> recovery_options(const Arguments& arguments);

// Tells of corrections and gaps in the input of that name. Only a gap is a failure.
[[nodiscard]] Exit report_recovery(const std::string& name, const Alphabet& channel,
                                   const Recovery& recovery);

}  // namespace codomata::cli
