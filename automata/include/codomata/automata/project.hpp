#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

enum class Side { input, output };

/// The automaton of the words that `machine` reads, or writes. States keep their ids, and for the
/// input side so do edges. O(m log m).
[[nodiscard]] Automaton project(const Transducer& machine, Side side);

}  // namespace codomata
