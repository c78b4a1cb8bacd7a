#pragma once

#include "scene.hpp"

namespace codomata {

// In printer's points, with y upwards.
struct Point {
  double x = 0;
  double y = 0;
};

// A place for each node: below the source of the first arrow into it, with parents centred over
// their children, and subtrees as close as their outlines allow. Graphviz's own layout is lopsided.
[[nodiscard]] std::vector<Point> lay_out_tree(const Scene& scene);

}  // namespace codomata
