#include <algorithm>
#include <cmath>
#include <map>
#include <ostream>

#include <fmt/core.h>

#include <codomata/automata/dot.hpp>

#include "scene.hpp"

namespace codomata {
namespace {

constexpr std::string_view dot_defaults = R"(digraph {
  graph [fontname="Helvetica", fontsize=13, pad=0.15]
  node [fontname="Helvetica", fontsize=12, shape=circle, width=0.42, height=0.42, margin=0.03,
        style=filled, color="#27374d", fillcolor="#e4edf8"]
  edge [fontname="Helvetica", fontsize=12, color="#27374d", arrowsize=0.7]
)";
constexpr std::string_view bare_text = R"(shape=none, style="", width=0, height=0)";

// A dot string that shows exactly `text`. Precondition: its lines come from fitted_line().
std::string dot_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\' || byte == '\n') quoted += '\\';
    quoted += byte == '\n' ? 'n' : byte;
    if (byte == '&') quoted += "amp;";  // Graphviz reads HTML entities even in plain strings
  }
  return quoted + '"';
}

std::string colours_of(const Scene::Node& node) {
  const bool is_hollow = node.role == Scene::Role::repeat;
  if (node.is_marked) {
    return fmt::format(R"(, color="#c62828", penwidth=1.5, fillcolor="{}")", is_hollow ? "white" : "#fde0dc");
  }
  return is_hollow ? R"(, color="#7d8a9c", fontcolor="#5b6778", fillcolor="white")" : "";
}

std::string pen_of(const Scene& scene, const Scene::Arrow& arrow) {
  if (scene.nodes[arrow.target].role == Scene::Role::cut) return R"(, style=dashed, color="#7d8a9c")";
  return arrow.is_marked ? R"(, color="#c62828", fontcolor="#c62828", penwidth=1.8)" : "";
}

std::string graph_node(const Scene::Node& node) {
  if (node.role == Scene::Role::cut) return fmt::format(R"(label="…", {})", bare_text);
  const bool fits_a_circle = character_count(node.name) <= 2;
  return fmt::format("label={}{}{}{}", dot_string(node.name),
                     fits_a_circle ? "" : R"(, shape=box, style="filled,rounded", height=0.36, margin=0.07)",
                     node.is_final ? ", peripheries=2" : "", colours_of(node));
}

std::string tree_node(const Scene::Node& node) {
  if (node.role == Scene::Role::cut) return graph_node(node);
  if (node.name.empty())
    return R"(shape=point, width=0.1, height=0.1, fillcolor="#27374d")" + colours_of(node);
  if (!node.is_final) return graph_node(node);
  return fmt::format("label={}, shape=box, width=0.34, height=0.32, margin=0.05{}", dot_string(node.name),
                     colours_of(node));
}

// Graphviz sets a label right against its arrow.
std::string padded(std::string_view label) {
  std::string text;
  for (const std::string_view line : split(label, '\n'))
    text += fmt::format("{} {} ", text.empty() ? "" : "\n", line);
  return text;
}

// A group is one column, unless arrows join its members: Graphviz sets their labels on each other.
std::string dot_groups(const Scene& scene, const PictureSize& size) {
  std::map<std::string, std::string> contents;
  for (std::size_t at = 0; at < scene.nodes.size(); ++at)
    contents[scene.nodes[at].group] += fmt::format(" {}", at);
  contents.erase("");
  std::map<std::string, bool> has_arrow;
  for (const Scene::Arrow& arrow : scene.arrows) {
    const std::string& group = scene.nodes[arrow.source].group;
    if (arrow.source != arrow.target && group == scene.nodes[arrow.target].group) has_arrow[group] = true;
  }
  std::string text = contents.empty() ? "" : "  newrank=true\n";
  std::size_t count = 0;
  for (const auto& [name, nodes] : contents) {
    text += fmt::format(
        "  subgraph cluster{} {{ label={}; labeljust=l; fontsize=11; style=rounded; color=\"#9aa7b8\";{}{} "
        "}}\n",
        count++, dot_string(fitted_line(name, size.label_width)), has_arrow[name] ? "" : " rank=same;",
        nodes);
  }
  return text;
}

std::string dot_graph(const Scene& scene, const DotStyle& style) {
  std::string text = fmt::format("  graph [rankdir={}, nodesep=0.3, ranksep=0.35]\n",
                                 style.layout == DotLayout::left_to_right ? "LR" : "TB");
  for (std::size_t at = 0; at < scene.nodes.size(); ++at) {
    const Scene::Node& node = scene.nodes[at];
    text += fmt::format("  {} [{}]\n", at, graph_node(node));
    if (node.is_initial)
      text += fmt::format("  start{0} [label=\"\", {1}]\n  start{0} -> {0}\n", at, bare_text);
    if (!node.final_output.empty()) {
      text += fmt::format("  end{0} [label={1}, {2}]\n  {0} -> end{0}\n", at,
                          dot_string(padded(node.final_output)), bare_text);
    }
  }
  text += dot_groups(scene, style.size);
  for (const Scene::Arrow& arrow : scene.arrows) {
    text += fmt::format("  {} -> {} [label={}{}]\n", arrow.source, arrow.target,
                        dot_string(padded(arrow.label)), pen_of(scene, arrow));
  }
  return text;
}

// Beside the middle of a branch, on the side away from its sibling.
Point beside_branch(Point from, Point to) {
  constexpr double distance = 8;
  const double scale =
      (to.x < from.x ? -distance : distance) / std::max(1.0, std::hypot(to.x - from.x, to.y - from.y));
  return {(from.x + to.x) / 2 + scale * (from.y - to.y), (from.y + to.y) / 2 + scale * (to.x - from.x)};
}

// Everything is pinned, and each label is a node of its own. A long one, or one in a fan of
// branches, interrupts its branch.
std::string dot_tree(const Scene& scene) {
  const std::vector<Point> places = lay_out_tree(scene);
  const auto pinned = [](Point place) { return fmt::format(R"(pos="{:.1f},{:.1f}")", place.x, place.y); };
  std::string text = "  graph [layout=nop, outputorder=edgesfirst]\n";
  for (std::size_t at = 0; at < scene.nodes.size(); ++at) {
    text += fmt::format("  {} [{}, {}]\n", at, tree_node(scene.nodes[at]), pinned(places[at]));
  }
  std::vector<std::size_t> branches(scene.nodes.size());
  for (const Scene::Arrow& arrow : scene.arrows) ++branches[arrow.source];
  for (std::size_t at = 0; at < scene.arrows.size(); ++at) {
    const Scene::Arrow& arrow = scene.arrows[at];
    text += fmt::format("  {} -> {} [dir=none{}]\n", arrow.source, arrow.target, pen_of(scene, arrow));
    if (arrow.label.empty()) continue;
    const auto [from, to] = std::pair(places[arrow.source], places[arrow.target]);
    const bool is_beside = branches[arrow.source] <= 2 && character_count(arrow.label) == 1;
    text += fmt::format(
        "  branch{} [label={}, shape=plain, {}, {}]\n", at, dot_string(padded(arrow.label)),
        is_beside ? R"(style="")" : "fillcolor=white",
        pinned(is_beside ? beside_branch(from, to) : Point{(from.x + to.x) / 2, (from.y + to.y) / 2}));
  }
  return text;
}

}  // namespace

std::string edge_label_of(const Transducer& machine, EdgeId edge) {
  std::string label = machine.input(edge).empty() ? "ε" : machine.input_alphabet().spell(machine.input(edge));
  if (machine.addend(edge) != 0) label += fmt::format(" +{}", machine.addend(edge));
  if (!machine.output(edge).empty()) label += " | " + machine.output_alphabet().spell(machine.output(edge));
  return label;
}

std::string to_dot(const Transducer& machine, const DotStyle& style) {
  if (style.size.states == 0 || style.size.label_lines == 0 || style.size.label_width == 0) {
    throw InputError("a picture needs room for at least one state, and one line and character of a label");
  }
  const Scene scene = scene_of(machine, style);
  const std::string caption =
      scene.caption.empty() ? "" : "  label=" + dot_string("\n" + scene.caption) + "\n";
  return fmt::format("{}{}{}}}\n", dot_defaults,
                     style.layout == DotLayout::tree ? dot_tree(scene) : dot_graph(scene, style), caption);
}

void write_dot(std::ostream& out, const Transducer& machine, const DotStyle& style) {
  out << to_dot(machine, style);
}

}  // namespace codomata
