#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The trim automaton of the words that both machines read. It costs what compose() does.
[[nodiscard]] Automaton intersect(const Automaton& first, const Automaton& second, const Limits& limits = {});

}  // namespace codomata
