// Designs that go through a variable-length encoder, and end in its fixed_rate_encoder().
#pragma once

#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/constrained/constraint.hpp>

namespace codomata {

/// The method of poles, after Franaszek, "On Synchronous Variable Length Coding for Discrete Noiseless
/// Channels", and Béal, "The Method of Poles": it finds states whose paths among themselves can carry a
/// complete prefix code of data words, and splits nothing. Of the sets of poles that it tries, it
/// keeps the encoder with a sliding window and the fewest states. Throws PropertyError if there are no
/// poles, as for a rate above the capacity.
[[nodiscard]] FixedRateEncoder design_by_poles(const Constraint& constraint, Rate rate,
                                               const Limits& limits = {});

/// After Heegard, Marcus and Siegel, "Variable-Length State Splitting with Applications to Average
/// Runlength-Constrained (ARC) Codes": it replaces states by the paths through them, then splits the
/// others until each meets Kraft's inequality in reverse. It chooses and throws as design_by_poles() does.
[[nodiscard]] FixedRateEncoder design_by_variable_length_splitting(const Constraint& constraint, Rate rate,
                                                                   const Limits& limits = {});

}  // namespace codomata
