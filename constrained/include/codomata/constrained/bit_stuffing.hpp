#pragma once

#include <codomata/constrained/channel_encoder.hpp>
#include <codomata/constrained/constraint.hpp>

namespace codomata {

/// Sends each bit as it is, and after it the letters that the constraint then forces. Under a constraint of
/// finite type it starts as if nothing had been sent. It keeps to the part of the graph with the greatest
/// capacity, and costs what constraint_memory() does. Throws InputError unless the channel has two letters,
/// and PropertyError if the capacity is 0.
[[nodiscard]] VariableRateEncoder design_by_bit_stuffing(const Constraint& constraint,
                                                         const Limits& limits = {});

/// The bits for each letter in the long run, if the bits are independent and fair. It iterates until
/// the figure is steady to about 1e-9, for at most 10^8 steps along edges.
[[nodiscard]] double average_rate(const VariableRateEncoder& encoder);

}  // namespace codomata
