// The parts of reports that concern encoders and constraints.
#pragma once

#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/encoder_codec.hpp>

#include "shell/report.hpp"

namespace codomata::cli {

// The kind, rate and size, and for a fixed rate whether it is lossless, its look-ahead and its tail.
void report_encoder(Report& report, const AnyEncoder& encoder, const Limits& limits);

// The key "notes", and a paragraph for each.
void report_notes(Report& report, const std::vector<std::string>& notes);

// Returns whether the codec obeys the constraint.
bool report_obedience(Report& report, const Codec& codec, const Constraint& constraint, const Limits& limits);

}  // namespace codomata::cli
