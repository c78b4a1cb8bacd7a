// The parts of reports that concern encoders and constraints.
#pragma once

#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/encoder_codec.hpp>

#include "shell/report.hpp"

namespace codomata::cli {

// The kind, rate and size, and for a fixed rate whether it is lossless, its look-ahead and its tail.
void report_encoder(Report& report, const AnyEncoder& encoder, const Limits& limits);

// Returns whether the codec obeys the constraint.
bool report_obedience(Report& report, const Codec& codec, const Constraint& constraint, const Limits& limits);

}  // namespace codomata::cli
