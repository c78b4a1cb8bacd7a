// What the pictures of a code share, and those that have a file of their own.
#pragma once

#include <codomata/codes/pictures.hpp>

namespace codomata {

using StateNames = std::function<std::string(StateId)>;

// Names each state by a shortest word that leads to it from `roots`: "ε", "01". With several roots
// the word follows the root's name: "q1", "q1:01". States that share a word get subscripts.
// Precondition: the machine is literal, and the roots reach every state.
[[nodiscard]] StateNames prefix_names(const Transducer& machine, std::span<const StateId> roots);

// The names of the states of code.decoder_graph().
[[nodiscard]] StateNames decoder_names(const Code& code);

// These graphs are too large to build whole.
[[nodiscard]] Picture draw_tree(const Code& code, const PictureSize& size, const Limits& limits);
[[nodiscard]] Picture draw_pair_graph(const Code& code, const PictureSize& size, const Limits& limits);

}  // namespace codomata
