// What a picture shows, as plain text, and the steps from a machine to its layout.
#pragma once

#include <codomata/automata/dot.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {

struct Scene {
  enum class Role {
    state,
    repeat,  // a state drawn again, to spare an arrow the way back to it
    cut,     // all that is left out behind one state
  };

  struct Node {
    Role role = Role::state;
    std::string name{};
    std::string group{};
    std::string final_output{};
    bool is_initial = false;
    bool is_final = false;
    bool is_marked = false;
  };

  // Parallel edges that are all marked, or all not.
  struct Arrow {
    std::size_t source;
    std::size_t target;
    std::string label{};
    bool is_marked = false;
  };

  std::vector<Node> nodes;    // the states come first, nearest first
  std::vector<Arrow> arrows;  // by source, then by input
  std::string caption;
};

// The states that a picture has room for, nearest to the initial states first. It ends with a whole
// level unless that wastes most of the room. Marked states and edges have room of their own.
[[nodiscard]] std::vector<StateId> first_levels(const Transducer& machine, const DotStyle& style);

[[nodiscard]] Scene scene_of(const Transducer& machine, const DotStyle& style);

// In printer's points, with y upwards.
struct Point {
  double x = 0;
  double y = 0;
};

// A place for each node: below the source of the first arrow into it, with parents centred over
// their children, and subtrees as close as their outlines allow. Graphviz's own layout is lopsided.
[[nodiscard]] std::vector<Point> lay_out_tree(const Scene& scene);

// `text` as one line of at most `width` characters, without its middle if need be. Control
// characters and stray bytes become visible escapes.
[[nodiscard]] std::string fitted_line(std::string_view text, std::uint64_t width);

[[nodiscard]] inline std::size_t character_count(std::string_view line) {
  return split_characters(line).size();
}

}  // namespace codomata
