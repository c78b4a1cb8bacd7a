#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The part of `machine` that lies on paths from an initial state to a final one. The states that
/// stay keep their order. Linear.
[[nodiscard]] Transducer trim(const Transducer& machine);

/// The states marked in `kept`, in their order, and the edges between them. Linear.
[[nodiscard]] Transducer restrict_to(const Transducer& machine, const StateMap<bool>& kept);

}  // namespace codomata
