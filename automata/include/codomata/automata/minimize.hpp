#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// Numbers the states so that two share a number exactly when the same labels, with the same final
/// outputs, can follow them. Numbers are in the order of their first states. It is the partition
/// refinement of Valmari and Lehtinen, "Efficient Minimization of DFAs with Partial Transition
/// Functions": O(m log n). Precondition: the edges of each state read different words.
[[nodiscard]] StateMap<StateId> equivalence_classes(const Transducer& machine);

/// The machine whose states are the classes, each with the edges of its first member. Linear.
/// Precondition: the classes are numbered in the order of their first members.
[[nodiscard]] Transducer quotient(const Transducer& machine, const StateMap<StateId>& classes);

/// The trim machine with equivalent states merged: for an automaton, the minimal one. O(m log n).
/// Throws PropertyError unless the machine is deterministic.
[[nodiscard]] Transducer minimize(const Transducer& machine);

}  // namespace codomata
