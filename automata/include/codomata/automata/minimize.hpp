#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// Numbers the states so that two share a number exactly when the same labels, with the same final
/// outputs, can follow them. Numbers are in the order of their first states. It is the partition
/// refinement of Valmari and Lehtinen, "Efficient Minimization of DFAs with Partial Transition
/// Functions": O(m log n), or linear by hashing if there is no cycle.
/// Precondition: the edges of each state read different words.
[[nodiscard]] StateMap<StateId> equivalence_classes(const Transducer& machine);

/// The machine whose states are the classes, each with the edges of its first member. Linear.
/// Precondition: the classes are numbered in the order of their first members.
[[nodiscard]] Transducer quotient(const Transducer& machine, const StateMap<StateId>& classes);

/// The trim machine with its outputs pushed, unless it has addends, and equivalent states merged. If it is
/// literal, no equivalent deterministic machine has fewer states. It costs push_outputs(), the classes
/// and, unless it is deterministic, determinize(), whose witness it throws as a PropertyError.
[[nodiscard]] Transducer minimize(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
