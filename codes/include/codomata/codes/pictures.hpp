// Pictures of a code's graphs. to_dot() gives their text, and save_picture() makes an image of that.
#pragma once

#include <array>

#include <codomata/automata/dot.hpp>
#include <codomata/codes/code.hpp>

namespace codomata {

enum class CodeGraph {
  encoder,       ///< reads symbols and writes codewords; for words or numbers, a path for each codeword
  tree,          ///< the prefixes of the shortest codewords; with state, a tree for each state
  decoder,       ///< its states are named by the prefixes that reach them
  determinized,  ///< the sequential decoder
  covering,      ///< the decoder's states, in a box for each subset that they occur in
  pair,          ///< the decoder's pair graph, with a shortest ambiguous string marked
};

inline constexpr std::array all_code_graphs{CodeGraph::encoder,      CodeGraph::tree,     CodeGraph::decoder,
                                            CodeGraph::determinized, CodeGraph::covering, CodeGraph::pair};

/// The enumerator's name.
[[nodiscard]] std::string_view name_of(CodeGraph graph);

/// The encoder of a code with state, the decoder of a regular code, and otherwise the tree.
[[nodiscard]] CodeGraph usual_graph(const Code& code);

/// The picture, whose style may be changed before it is written. For a tree, `size.states` counts
/// codewords. Of a tree, a covering or a pair graph, little more is built than is shown. A determinized
/// decoder costs what determinize() does, and throws a PropertyError with the
/// witness if there is none, and InputError if its states would have to hold sums.
[[nodiscard]] Picture draw(const Code& code, CodeGraph graph, const PictureSize& size = {},
                           const Limits& limits = {});

}  // namespace codomata
