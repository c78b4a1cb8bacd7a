// Pictures of machines, in Graphviz's dot language. picture_file.hpp turns them into images.
#pragma once

#include <functional>
#include <iosfwd>
#include <string>

#include <codomata/automata/transducer.hpp>

namespace codomata {

enum class DotLayout {
  left_to_right,
  top_down,
  tree,  ///< top down, with children in the order of their letters and final states as boxes
};

/// How much of a machine a picture shows.
struct PictureSize {
  std::uint64_t states = 32;             ///< at most, with at most five arrows for each on average
  std::optional<std::uint64_t> depth{};  ///< the most edges from an initial state
  std::uint64_t label_lines = 10;        ///< of one arrow that stands for parallel edges
  std::uint64_t label_width = 28;        ///< characters in a line of a label
};

/// Every string is plain text: nothing in it is read as markup. The functions are called only for
/// what the picture shows.
struct DotStyle {
  std::string title{};
  std::function<std::string(StateId)> state_name{};  ///< by default, the state's number
  std::function<std::string(StateId)> group_name{};  ///< states with the same name share a box
  std::function<std::string(EdgeId)> edge_label{};   ///< by default, edge_label_of()
  std::vector<StateId> marked_states{};              ///< in colour, and the last to be cut
  std::vector<EdgeId> marked_edges{};                ///< likewise
  std::vector<StateId> unfinished_states{};          ///< marked as cut: the machine lacks edges of theirs
  std::optional<StateId> hub{};  ///< if many arrows come back to it, each ends at a hollow copy
  bool shows_ends = true;        ///< whether initial and final states are told apart
  DotLayout layout = DotLayout::left_to_right;
  PictureSize size{};
};

/// A machine and the way to show it. Its style owns all that it refers to.
struct Picture {
  Transducer machine;
  DotStyle style{};
};

/// "INPUT +ADDEND | OUTPUT", without an addend of 0 or an empty output.
[[nodiscard]] std::string edge_label_of(const Transducer& machine, EdgeId edge);

/// Draws the machine. Parallel edges become one arrow, and long labels lose their middle. A machine
/// that exceeds `style.size` is cut to its first levels; dashed arrows and a caption mark the cut.
/// About linear. Throws InputError if a size other than the depth is 0.
void write_dot(std::ostream& out, const Transducer& machine, const DotStyle& style = {});

/// What write_dot() writes.
[[nodiscard]] std::string to_dot(const Transducer& machine, const DotStyle& style = {});
[[nodiscard]] inline std::string to_dot(const Picture& picture) {
  return to_dot(picture.machine, picture.style);
}

}  // namespace codomata
