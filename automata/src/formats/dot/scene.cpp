#include "scene.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

namespace codomata {
namespace {

constexpr std::uint64_t title_width = 100;
constexpr std::ptrdiff_t most_arrows_back_to_a_hub = 3;

// Controls, and the two characters that XML forbids beside them.
bool is_unprintable(std::string_view character) {
  return character < " " || (character >= "\x7f" && character < "\u00a0") || character == "\xef\xbf\xbe" ||
         character == "\xef\xbf\xbf";
}

class SceneMaker {
 public:
  SceneMaker(const Transducer& machine, const DotStyle& style)
      : machine_(machine),
        style_(style),
        states_(first_levels(machine, style)),
        marked_states_(style.marked_states.begin(), style.marked_states.end()),
        marked_edges_(style.marked_edges.begin(), style.marked_edges.end()),
        unfinished_(style.unfinished_states.begin(), style.unfinished_states.end()) {}

  [[nodiscard]] Scene make() && {
    for (const StateId state : states_) add_node(state);
    for (const StateId state : states_) add_arrows(state);
    for (const std::string_view line : split(style_.title, '\n')) {
      if (!line.empty()) scene_.caption += fitted_line(line, title_width) + "\n";
    }
    if (style_.hub && node_of_.contains(*style_.hub)) repeat(node_of_[*style_.hub]);
    describe_cut();
    return std::move(scene_);
  }

 private:
  [[nodiscard]] bool is_tree() const { return style_.layout == DotLayout::tree; }
  [[nodiscard]] std::string fitted(std::string_view text) const {
    return fitted_line(text, style_.size.label_width);
  }

  // In a tree, a bare unfinished state stands for the branches that are left out.
  [[nodiscard]] bool is_stump(StateId state) const {
    return is_tree() && unfinished_.contains(state) && machine_.edges_from(state).empty();
  }

  void add_node(StateId state) {
    node_of_[state] = scene_.nodes.size();
    const bool is_final = style_.shows_ends && machine_.is_final(state);
    scene_.nodes.push_back({
        .role = is_stump(state) ? Scene::Role::cut : Scene::Role::state,
        .name = fitted(style_.state_name ? style_.state_name(state) : std::to_string(index_of(state))),
        .group = style_.group_name ? style_.group_name(state) : "",
        .final_output =
            is_final ? fitted(machine_.output_alphabet().spell(machine_.final_output(state))) : "",
        .is_initial = style_.shows_ends && machine_.is_initial(state),
        .is_final = is_final,
        .is_marked = marked_states_.contains(state),
    });
  }

  void add_arrows(StateId state) {
    const std::size_t source = node_of_[state];
    const std::size_t first = scene_.arrows.size();
    std::map<std::pair<std::size_t, bool>, Path> bundles;
    bool is_cut = unfinished_.contains(state) && !is_stump(state);
    for (const EdgeId edge : machine_.edges_from(state)) {
      const auto target = node_of_.find(machine_.target(edge));
      if (target == node_of_.end()) {
        is_cut = true;
        continue;
      }
      const bool is_marked = marked_edges_.contains(edge);
      Path& bundle = bundles[{target->second, is_marked}];
      if (bundle.empty()) scene_.arrows.push_back({source, target->second, "", is_marked});
      bundle.push_back(edge);
    }
    for (Scene::Arrow& arrow : std::span(scene_.arrows).subspan(first)) {
      arrow.label = label_of(bundles[{arrow.target, arrow.is_marked}]);
    }
    if (!is_cut) return;
    scene_.arrows.push_back({source, scene_.nodes.size()});
    scene_.nodes.push_back({.role = Scene::Role::cut});
  }

  // A line for each edge, except that bare words share lines.
  [[nodiscard]] std::string label_of(std::span<const EdgeId> edges) const {
    const bool shares_lines = machine_.is_automaton() && !machine_.has_addends() && !style_.edge_label;
    std::string text;
    std::uint64_t lines = 0;
    std::uint64_t width = 0;
    for (std::size_t at = 0; at < edges.size(); ++at) {
      const std::string label =
          fitted(style_.edge_label ? style_.edge_label(edges[at]) : edge_label_of(machine_, edges[at]));
      width += 2 + character_count(label);
      if (shares_lines && at > 0 && width <= style_.size.label_width) {
        text += ", " + label;
      } else if (lines++ < style_.size.label_lines) {
        text += (at > 0 ? "\n" : "") + label;
        width = character_count(label);
      } else {
        return fmt::format("{}\n… {} more", text, edges.size() - at);
      }
    }
    return text;
  }

  void repeat(std::size_t hub) {
    const auto comes_back = [&](const Scene::Arrow& arrow) {
      return arrow.target == hub && arrow.source != hub;
    };
    if (std::ranges::count_if(scene_.arrows, comes_back) <= most_arrows_back_to_a_hub) return;
    for (Scene::Arrow& arrow : scene_.arrows) {
      if (arrow.target != hub) continue;
      arrow.target = scene_.nodes.size();
      scene_.nodes.push_back({.role = Scene::Role::repeat,
                              .name = scene_.nodes[hub].name,
                              .is_final = scene_.nodes[hub].is_final,
                              .is_marked = arrow.is_marked});
    }
    scene_.caption += "Each hollow state repeats the filled one of its name\n";
  }

  void describe_cut() {
    const bool has_dashes =
        std::ranges::find(scene_.nodes, Scene::Role::cut, &Scene::Node::role) != scene_.nodes.end();
    if (has_dashes && is_tree()) {
      scene_.caption += "Cut: the tree goes on along the dashes\n";
    } else if (has_dashes || states_.size() < machine_.state_count()) {
      const std::string count = unfinished_.empty()
                                    ? fmt::format("{} of {} states", states_.size(), machine_.state_count())
                                    : counted(states_.size(), "state");
      scene_.caption += "Cut to " + count + (has_dashes ? ": the graph goes on along the dashes\n" : "\n");
    }
  }

  const Transducer& machine_;
  const DotStyle& style_;
  std::vector<StateId> states_;
  std::set<StateId> marked_states_;
  std::set<EdgeId> marked_edges_;
  std::set<StateId> unfinished_;
  std::map<StateId, std::size_t> node_of_;
  Scene scene_;
};

}  // namespace

std::string fitted_line(std::string_view text, std::uint64_t width) {
  std::string line;
  while (!text.empty()) {
    const std::size_t size = character_size(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(size, 1));
    text.remove_prefix(character.size());
    if (size != 0 && !is_unprintable(character)) {
      line += character;
    } else {
      for (const char byte : character) line += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
    }
  }
  const std::vector<std::string_view> characters = split_characters(line);
  if (characters.size() <= width) return line;
  std::string fitted;
  for (const std::string_view character : std::span(characters).first(width / 2)) fitted += character;
  fitted += "…";
  for (const std::string_view character : std::span(characters).last((width - 1) / 2)) fitted += character;
  return fitted;
}

Scene scene_of(const Transducer& machine, const DotStyle& style) { return SceneMaker(machine, style).make(); }

}  // namespace codomata
