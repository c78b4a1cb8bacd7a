#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The machine on the same states with one edge for each path of `exponent` edges. It counts the
/// paths first, so it refuses too large a result at once. Linear in the result.
/// Throws InputError if `exponent` is 0 or the machine has addends.
[[nodiscard]] Transducer power(const Transducer& machine, std::size_t exponent, const Limits& limits = {});

}  // namespace codomata
