#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The trim machine that runs `second` on the output of `first`. Letters are matched by name, and
/// each pair of paths gives one path. If every edge of `second` reads something, each edge reads
/// what an edge of `first` reads. Linear in the pairs of states that it reaches and their edges.
/// Throws InputError if either machine has addends.
[[nodiscard]] Transducer compose(const Transducer& first, const Transducer& second,
                                 const Limits& limits = {});

}  // namespace codomata
