#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// An equivalent machine with no final outputs, whose edges read at most one letter and write at
/// most one. States keep their ids, and paths correspond one to one. Linear in the letters.
[[nodiscard]] Transducer spell_out(const Transducer& machine, const Limits& limits = {});

/// Which states join_chains() removes, of those that have one edge in and one edge out and are
/// neither initial nor final.
enum class Chains {
  writing,  ///< those whose edge out has an epsilon input
  all,
};

/// Undoes spell_out(): each chain becomes one edge, or a final output if its input is epsilon and ends
/// in a final state without edges. The other states keep their order. Linear in the letters.
/// Precondition: there are no addends.
[[nodiscard]] Transducer join_chains(const Transducer& machine, Chains chains);

}  // namespace codomata
