#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

struct PushedMachine {
  Word first_output;   ///< what all outputs begin with
  Transducer machine;  ///< writes the rest
};

/// Moves each letter of output to the earliest edge on which it is certain, as in Choffrut,
/// "Minimizing Subsequential Transducers: a Survey". States and edges keep their ids. O(m log m),
/// and for each edge the letters that it shares with its siblings' outputs.
/// Precondition: the machine is trim, and has one initial state and no addends.
[[nodiscard]] PushedMachine push_outputs(const Transducer& machine, const Limits& limits = {});

/// The machine that writes `word` before anything else. It has one more state only if the states
/// that it has cannot hold the word back on the way round to the initial one.
/// Precondition: the machine is trim, and has one initial state and no addends.
[[nodiscard]] Transducer with_first_output(const Transducer& machine, WordView word,
                                           const Limits& limits = {});

}  // namespace codomata
