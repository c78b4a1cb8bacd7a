#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// Marks the states that lie on paths from an initial state to a final one. Linear.
[[nodiscard]] StateMap<bool> useful_states(const Transducer& machine);

/// The part of `machine` that lies on paths from an initial state to a final one. The states that
/// stay keep their order. Linear.
[[nodiscard]] Transducer trim(const Transducer& machine);

/// The states marked in `kept`, in their order, and the edges between them. Linear.
[[nodiscard]] Transducer restrict_to(const Transducer& machine, const StateMap<bool>& kept);

}  // namespace codomata
