#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The equivalent trim machine with no edge whose input and output are both epsilon, as in OpenFst. Quadratic
/// at worst; linear if there is no such edge.
[[nodiscard]] Transducer remove_epsilon(const Transducer& machine, const Limits& limits = {});

/// An equivalent machine in which no edge has an epsilon input. States keep their ids, though some may become
/// unreachable. Throws PropertyError if a useful loop of such edges writes something, since one input then
/// has infinitely many outputs. Quadratic at worst for an automaton; linear if there is no such edge.
[[nodiscard]] Transducer remove_empty_inputs(const Transducer& machine, const Limits& limits = {});

/// As remove_empty_inputs(), for the tests of ambiguity and functionality, and it takes any machine. Of the
/// epsilon paths between two states it keeps at most three: the first, one with the same output, and one with
/// another. The result is ambiguous, or functional, exactly if the machine is. If it is functional, the two
/// are equivalent.
[[nodiscard]] Transducer sample_epsilon(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
