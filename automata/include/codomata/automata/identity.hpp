#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The transducer that copies the words that `machine` reads. States and edges keep their ids. Linear.
[[nodiscard]] Transducer identity(const Automaton& machine);

/// Whether each edge writes the names that it reads, and nothing else is written. Linear.
[[nodiscard]] bool is_identity(const Transducer& machine);

}  // namespace codomata
