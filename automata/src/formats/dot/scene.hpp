// What a picture shows, as plain text, before it is laid out.
#pragma once

#include <codomata/automata/dot.hpp>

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

[[nodiscard]] Scene scene_of(const Transducer& machine, const DotStyle& style);

}  // namespace codomata
