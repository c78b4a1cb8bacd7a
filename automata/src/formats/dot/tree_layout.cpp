// Each subtree is laid out alone, and then pushed against the outline of its elder siblings.
#include <algorithm>

#include "scene.hpp"

namespace codomata {
namespace {

constexpr double level_height = 52;
constexpr double gap_between_nodes = 10;
constexpr double line_height = 14;

// The left and right edges of a subtree at each depth, from its root.
struct Extent {
  double left;
  double right;
};
using Outline = std::vector<Extent>;

// With room for the label of the arrow into it, which lies where siblings are half as far apart.
double width_of(const Scene::Node& node, std::string_view label) {
  std::size_t characters = character_count(node.name);
  for (const std::string_view line : split(label, '\n')) {
    if (character_count(line) > 1) characters = std::max(characters, 2 * character_count(line));
  }
  return std::max(26.0, 10 + 8 * static_cast<double>(characters));
}

// Puts `next` to the right of `row`, and returns the place of its root.
double append_outline(Outline& row, const Outline& next) {
  double shift = 0;
  for (std::size_t depth = 0; depth < std::min(row.size(), next.size()); ++depth) {
    shift = std::max(shift, row[depth].right + gap_between_nodes - next[depth].left);
  }
  for (std::size_t depth = 0; depth < next.size(); ++depth) {
    if (depth == row.size()) row.push_back({next[depth].left + shift, 0});
    row[depth].right = next[depth].right + shift;
  }
  return shift;
}

}  // namespace

std::vector<Point> lay_out_tree(const Scene& scene) {
  const std::size_t count = scene.nodes.size();
  std::vector<const Scene::Arrow*> arrow_into(count);
  std::vector<std::vector<std::size_t>> children(count);
  std::ptrdiff_t extra_lines = 0;
  for (const Scene::Arrow& arrow : scene.arrows) {
    if (arrow.target <= arrow.source || arrow_into[arrow.target] != nullptr) continue;
    arrow_into[arrow.target] = &arrow;
    children[arrow.source].push_back(arrow.target);
    extra_lines = std::max(extra_lines, std::ranges::count(arrow.label, '\n'));
  }

  std::vector<Point> places(count);  // at first, from the parent
  std::vector<Outline> outlines(count);
  for (std::size_t node = count; node-- > 0;) {
    Outline& outline = outlines[node];
    double last = 0;
    for (const std::size_t child : children[node]) {
      last = places[child].x = append_outline(outline, outlines[child]);
      outlines[child] = Outline();
    }
    for (const std::size_t child : children[node]) places[child].x -= last / 2;
    for (Extent& extent : outline) extent = {extent.left - last / 2, extent.right - last / 2};
    const double width =
        width_of(scene.nodes[node], arrow_into[node] != nullptr ? arrow_into[node]->label : "");
    outline.insert(outline.begin(), {-width / 2, width / 2});
  }

  const double step = level_height + line_height * static_cast<double>(extra_lines);
  Outline forest;
  for (std::size_t node = 0; node < count; ++node) {
    if (arrow_into[node] == nullptr) {
      places[node].x = append_outline(forest, outlines[node]);
    } else {
      const Point parent = places[arrow_into[node]->source];
      places[node] = {parent.x + places[node].x, parent.y - step};
    }
  }
  return places;
}

}  // namespace codomata
