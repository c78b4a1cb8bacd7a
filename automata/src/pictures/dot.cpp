#include <algorithm>
#include <map>
#include <ostream>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/dot.hpp>
#include <codomata/core/strings.hpp>

#include "pictures/dot_text.hpp"
#include "pictures/first_levels.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t title_width = 100;
constexpr std::string_view dashes = R"(, style=dashed, color="#7d8a9c")";

std::string spelled_or_epsilon(const Alphabet& alphabet, WordView word) {
  return word.empty() ? "ε" : alphabet.spell(word);
}

// Parallel edges that are all marked, or all not.
struct Arrow {
  StateId target;
  bool is_marked;
  std::vector<EdgeId> edges{};
};

class DotWriter {
 public:
  DotWriter(const Transducer& machine, const DotStyle& style)
      : machine_(machine),
        style_(style),
        states_(first_levels(machine, style)),
        shown_(states_.begin(), states_.end()),
        marked_states_(style.marked_states.begin(), style.marked_states.end()),
        marked_edges_(style.marked_edges.begin(), style.marked_edges.end()),
        unfinished_(style.unfinished_states.begin(), style.unfinished_states.end()) {}

  [[nodiscard]] std::string text() && {
    write_defaults();
    for (const StateId state : states_) write_state(state);
    if (style_.group_name) write_groups();
    for (const StateId state : states_) write_arrows(state);
    write_caption();
    return "digraph {\n" + text_ + "}\n";
  }

 private:
  template <class... Values>
  void line(fmt::format_string<Values...> format, Values&&... values) {
    text_ += "  " + fmt::format(format, std::forward<Values>(values)...) + "\n";
  }

  [[nodiscard]] bool is_tree() const { return style_.layout == DotLayout::tree; }
  // In a tree, a bare unfinished node stands for the branches that are left out.
  [[nodiscard]] bool is_stump(StateId state) const {
    return is_tree() && unfinished_.contains(state) && machine_.edges_from(state).empty();
  }
  [[nodiscard]] std::string fitted(std::string_view text) const {
    return fitted_line(text, style_.size.label_width);
  }

  void write_defaults() {
    line(R"(graph [rankdir={}, fontname="Helvetica", fontsize=13, pad=0.15, nodesep=0.3, ranksep=0.35{}])",
         style_.layout == DotLayout::left_to_right ? "LR" : "TB", is_tree() ? ", ordering=out" : "");
    line(R"(node [fontname="Helvetica", fontsize=12, shape=circle, width=0.42, height=0.42, margin=0.03,)");
    line(R"(      style=filled, color="#27374d", fillcolor="#eef3f9"])");
    line(R"(edge [fontname="Helvetica", fontsize=12, color="#27374d", arrowsize=0.7{}])",
         is_tree() ? ", arrowhead=none" : "");
  }

  [[nodiscard]] std::string shape_of(StateId state, std::string_view name) const {
    if (is_tree() && name.empty()) return R"(, shape=point, width=0.09, height=0.09, fillcolor="#27374d")";
    if (is_tree() && machine_.is_final(state)) return ", shape=box, width=0.32, height=0.3, margin=0.06";
    std::string shape =
        character_count(name) > 3 ? R"(, shape=box, style="filled,rounded", height=0.36, margin=0.07)" : "";
    if (style_.shows_ends && machine_.is_final(state)) shape += ", peripheries=2";
    return shape;
  }

  void write_state(StateId state) {
    const std::uint32_t id = index_of(state);
    if (is_stump(state)) return write_blank("", id, "…");
    const std::string name = fitted(style_.state_name ? style_.state_name(state) : std::to_string(id));
    line("{} [label={}{}{}]", id, dot_string(name), shape_of(state, name),
         marked_states_.contains(state) ? R"(, color="#c62828", fillcolor="#fde7e4", penwidth=1.5)" : "");
    if (!style_.shows_ends || is_tree()) return;
    if (machine_.is_initial(state)) {
      write_blank("start", id, "");
      line("start{0} -> {0}", id);
    }
    if (machine_.is_final(state) && !machine_.final_output(state).empty()) {
      write_blank("end", id, fitted(machine_.output_alphabet().spell(machine_.final_output(state))));
      line("{0} -> end{0}", id);
    }
  }

  // The free end of an arrow.
  void write_blank(std::string_view role, std::uint32_t id, std::string_view label) {
    line(R"({}{} [label={}, shape=none, style="", width=0, height=0])", role, id, dot_string(label));
  }

  void write_groups() {
    std::map<std::string, std::string> members;
    for (const StateId state : states_)
      members[style_.group_name(state)] += fmt::format(" {}", index_of(state));
    members.erase("");
    std::size_t count = 0;
    for (const auto& [name, states] : members) {
      line(R"(subgraph cluster{} {{ label={}; fontsize=11; style=rounded; color="#9aa7b8";{} }})", count++,
           dot_string(fitted(name)), states);
    }
  }

  void write_arrows(StateId state) {
    std::vector<Arrow> arrows;
    std::map<std::pair<StateId, bool>, std::size_t> places;
    bool is_cut = unfinished_.contains(state);
    for (const EdgeId edge : machine_.edges_from(state)) {
      const std::pair key{machine_.target(edge), marked_edges_.contains(edge)};
      if (!shown_.contains(key.first)) {
        is_cut = true;
        continue;
      }
      if (places.emplace(key, arrows.size()).second) arrows.push_back({key.first, key.second});
      arrows[places[key]].edges.push_back(edge);
    }
    for (const Arrow& arrow : arrows) {
      line("{} -> {} [label={}{}{}]", index_of(state), index_of(arrow.target), dot_string(label_of(arrow)),
           is_stump(arrow.target) ? dashes : "",
           arrow.is_marked ? R"(, color="#c62828", fontcolor="#c62828", penwidth=1.8)" : "");
    }
    if (!is_cut) return;
    has_cut_ = true;
    if (is_stump(state)) return;
    write_blank("cut", index_of(state), "…");
    line(R"({0} -> cut{0} [label=""{1}])", index_of(state), dashes);
  }

  // A line for each edge, except that an automaton's letters share lines.
  [[nodiscard]] std::string label_of(const Arrow& arrow) const {
    const bool shares_lines = machine_.is_automaton() && !machine_.has_addends() && !style_.edge_label;
    std::vector<std::string> lines;
    std::size_t count = 0;
    for (const EdgeId edge : arrow.edges) {
      const std::string label =
          fitted(style_.edge_label ? style_.edge_label(edge) : edge_label_of(machine_, edge));
      if (shares_lines && !lines.empty() &&
          character_count(lines.back() + ", " + label) <= style_.size.label_width) {
        lines.back() += ", " + label;
      } else if (lines.size() < style_.size.label_lines) {
        lines.push_back(label);
      } else {
        lines.push_back(fmt::format("… {} more", arrow.edges.size() - count));
        break;
      }
      ++count;
    }
    std::string text;
    for (const std::string& part : lines) text += (text.empty() ? " " : "\n ") + part + " ";
    return text;
  }

  void write_caption() {
    std::string caption;
    for (const std::string_view part : split(style_.title, '\n')) {
      if (!part.empty()) caption += fitted_line(part, title_width) + "\n";
    }
    if (has_cut_ && is_tree()) {
      caption += "The tree goes on along the dashes";
    } else if (has_cut_ || states_.size() < machine_.state_count()) {
      const std::string count = unfinished_.empty()
                                    ? fmt::format("{} of {} states", states_.size(), machine_.state_count())
                                    : counted(states_.size(), "state");
      caption += "Cut to " + count + (has_cut_ ? "; the graph goes on along the dashes" : "");
    }
    if (!caption.empty()) line("label={}", dot_string("\n" + caption));
  }

  const Transducer& machine_;
  const DotStyle& style_;
  std::vector<StateId> states_;
  std::set<StateId> shown_;
  std::set<StateId> marked_states_;
  std::set<EdgeId> marked_edges_;
  std::set<StateId> unfinished_;
  bool has_cut_ = false;
  std::string text_;
};

}  // namespace

std::string edge_label_of(const Transducer& machine, EdgeId edge) {
  std::string label = spelled_or_epsilon(machine.input_alphabet(), machine.input(edge));
  if (!machine.output(edge).empty()) label += " | " + machine.output_alphabet().spell(machine.output(edge));
  if (machine.addend(edge) != 0) label += fmt::format(" +{}", machine.addend(edge));
  return label;
}

std::string to_dot(const Transducer& machine, const DotStyle& style) {
  if (style.size.states == 0 || style.size.label_lines == 0 || style.size.label_width == 0) {
    throw InputError("a picture needs room for at least one state, and one line and character of a label");
  }
  return DotWriter(machine, style).text();
}

void write_dot(std::ostream& out, const Transducer& machine, const DotStyle& style) {
  out << to_dot(machine, style);
}

}  // namespace codomata
