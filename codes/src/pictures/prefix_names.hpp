#pragma once

#include <functional>
#include <string>

#include <codomata/codes/code.hpp>

namespace codomata {

using StateNames = std::function<std::string(StateId)>;

// Names each state by a shortest word that leads to it from `roots`: "ε", "01". With several roots
// the word follows the root's name: "q1", "q1:01". States that share a word get subscripts.
// Precondition: the machine is literal, and the roots reach every state.
[[nodiscard]] StateNames prefix_names(const Transducer& machine, std::span<const StateId> roots);

// The states between codewords.
[[nodiscard]] std::vector<StateId> boundary_states(const Code& code);

// The names of the states of code.decoder_graph().
[[nodiscard]] StateNames decoder_names(const Code& code);

}  // namespace codomata
