#pragma once

#include <codomata/automata/dot.hpp>

namespace codomata {

// The states that a picture has room for, nearest to the initial states first. It ends with a whole
// level unless that wastes most of the room. Marked states and edges have room of their own.
[[nodiscard]] std::vector<StateId> first_levels(const Transducer& machine, const DotStyle& style);

}  // namespace codomata
