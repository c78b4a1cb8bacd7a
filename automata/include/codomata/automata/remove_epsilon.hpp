#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// An equivalent machine in which every edge reads something. States keep their ids, though some
/// may become unreachable. Throws PropertyError if a useful loop reads nothing but writes, since no
/// such machine then exists. Quadratic at worst for an automaton; linear if there is nothing to do.
[[nodiscard]] Transducer remove_epsilon(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
