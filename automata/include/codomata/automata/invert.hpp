#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The machine with input and output exchanged: it turns an encoder into a decoder. States keep
/// their ids, and addends their edges. Final outputs move to edges into one new final state.
/// O(m log m).
[[nodiscard]] Transducer invert(const Transducer& machine);

}  // namespace codomata
