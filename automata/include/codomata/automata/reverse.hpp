#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The machine that reads and writes the mirror images. States keep their ids, and addends their
/// edges. Final outputs move to edges with epsilon inputs, from one new initial state. O(m log m).
[[nodiscard]] Transducer reverse(const Transducer& machine);

}  // namespace codomata
