#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The equivalent trim machine in which every edge reads or writes something, as in OpenFst. Quadratic
/// at worst; linear if there is nothing to do.
[[nodiscard]] Transducer remove_epsilon(const Transducer& machine, const Limits& limits = {});

/// An equivalent machine in which every edge reads something. States keep their ids, though some
/// may become unreachable. Throws PropertyError if a useful loop reads nothing but writes, since no
/// such machine then exists. Quadratic at worst for an automaton; linear if there is nothing to do.
[[nodiscard]] Transducer remove_empty_inputs(const Transducer& machine, const Limits& limits = {});

/// As remove_empty_inputs(), but for questions about paths, and it takes any machine. Of the ways to get
/// from one state to another without reading it keeps up to three, so an input has two paths, or two
/// outputs, exactly if it had before. The result is equivalent if the machine is functional.
[[nodiscard]] Transducer sample_epsilon(const Transducer& machine, const Limits& limits = {});

}  // namespace codomata
