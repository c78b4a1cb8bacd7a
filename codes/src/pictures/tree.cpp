// The code tree is the decoder unfolded. It grows towards the shortest codewords first, so that a
// cut tree shows codewords and not only the forks above them.
#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/search.hpp>

#include "picture_parts.hpp"
#include "properties/requirements.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t usual_tree_depth = 66;
// An ambiguous graph has exponentially many paths, and a label has room for the symbols of a few.
constexpr std::size_t paths_for_each_state = 8;

struct TreeNode {
  StateId root{};
  std::optional<std::size_t> parent{};
  Word prefix{};
  std::string name{};
  bool is_codeword = false;
  std::map<StateId, std::vector<Path>> open_paths{};  // by the state that they reach
  Word next_letters{};
};

class TreeGrower {
 public:
  TreeGrower(const Code& code, const PictureSize& size, const Limits& limits)
      : code_(code),
        machine_(code.decoder_graph()),
        size_(size),
        limits_(limits),
        names_(decoder_names(code)),
        distance_(machine_.state_count()) {
    const auto ways_out = ShortestPaths::to(machine_, boundary_states(code));
    for (const StateId state : ways_out.order()) {
      if (const auto link = ways_out.link(state)) distance_[state] = distance_[machine_.target(*link)] + 1;
    }
  }

  // Parents come before their children.
  [[nodiscard]] std::vector<TreeNode> grow(std::span<const StateId> roots) && {
    for (const StateId root : roots)
      meet({.root = root, .name = code_.root() ? "" : names_(root), .open_paths = {{root, {Path()}}}}, 0);
    // The leaves and the nodes before those that lead to codewords of `length` letters.
    std::uint64_t length = 0;
    std::uint64_t shorter_leaves = 0;
    std::size_t shorter_nodes = 0;
    while (search_.next()) {
      if (search_.cost().first > length) {
        length = search_.cost().first;
        shorter_leaves = leaves_;
        shorter_nodes = nodes_.size();
      }
      if (leaves_ >= size_.states) {
        // End with all the codewords of one length, unless that wastes half of the room.
        if (2 * shorter_leaves >= leaves_) nodes_.resize(shorter_nodes);
        break;
      }
      add(std::move(met_[search_.current()]));
    }
    return std::move(nodes_);
  }

 private:
  void meet(TreeNode node, std::uint64_t shortest_codeword) {
    search_.reach(joined(Word{index_of(node.root)}, node.prefix), {}, {shortest_codeword, node.prefix});
    met_.push_back(std::move(node));
  }

  void add(TreeNode node) {
    std::map<Letter, TreeNode> children;
    for (const auto& [state, paths] : std::exchange(node.open_paths, {})) {
      for (const EdgeId edge : machine_.edges_from(state)) {
        for (const Path& path : paths) extend(children[machine_.input(edge)[0]], path, edge);
      }
    }
    const bool is_deepest = node.prefix.size() >= size_.depth.value_or(usual_tree_depth);
    if (node.is_codeword || is_deepest) ++leaves_;
    for (auto& [letter, child] : children) {
      node.next_letters.push_back(letter);
      if (is_deepest) continue;
      child.root = node.root;
      child.parent = nodes_.size();
      child.prefix = joined(node.prefix, Word{letter});
      const std::uint64_t shortest_codeword = shortest_codeword_through(child);
      meet(std::move(child), shortest_codeword);
    }
    nodes_.push_back(std::move(node));
  }

  void extend(TreeNode& child, Path path, EdgeId edge) {
    path.push_back(edge);
    stored_ += sizeof(TreeNode) + path.size() * sizeof(EdgeId);
    limits_.check(Limit::memory, stored_, "the code tree");
    const StateId target = machine_.target(edge);
    if (!code_.is_boundary(target)) {
      std::vector<Path>& paths = child.open_paths[target];
      if (paths.size() < paths_for_each_state) paths.push_back(std::move(path));
      return;
    }
    if (std::exchange(child.is_codeword, true)) child.name += ", ";
    const std::vector<std::string> symbols = code_.parse_along(path).symbols;
    child.name += symbols.empty()
                      ? "ε"
                      : fmt::format("{}", fmt::join(symbols, code_.symbols().is_characters() ? "" : " "));
    if (!code_.root()) child.name += " → " + names_(target);
  }

  [[nodiscard]] std::uint64_t shortest_codeword_through(const TreeNode& node) const {
    std::uint32_t rest = node.is_codeword ? 0 : UINT32_MAX;
    for (const auto& [state, paths] : node.open_paths) rest = std::min(rest, distance_[state]);
    return node.prefix.size() + rest;
  }

  const Code& code_;
  const Transducer& machine_;
  const PictureSize& size_;
  const Limits& limits_;
  StateNames names_;
  StateMap<std::uint32_t> distance_;  // to the end of a codeword
  std::vector<TreeNode> nodes_;
  // Of a root and a prefix. The cost is the length of the shortest codeword through it, and then the prefix.
  LazySearch<WordView, std::monostate, std::pair<std::uint64_t, Word>> search_{no_limits, "the code tree"};
  std::vector<TreeNode> met_;  // by their numbers in the search
  std::uint64_t leaves_ = 0;
  std::uint64_t stored_ = 0;
};

// Each node's missing children become one unfinished state.
Picture picture_of_nodes(std::span<const TreeNode> nodes, const Alphabet& channel, const Limits& limits) {
  TransducerBuilder builder(channel, {}, limits, "the code tree");
  builder.add_states(nodes.size());
  DotStyle style{.layout = DotLayout::tree};
  StateMap<std::string> names;
  std::vector<Word> missing;
  for (const TreeNode& node : nodes) {
    const StateId state = state_at(names.size());
    names.push_back(node.name);
    missing.push_back(node.next_letters);
    if (node.is_codeword) builder.set_final(state);
    if (node.parent) {
      builder.add_edge(state_at(*node.parent), state, node.prefix.back());
      std::erase(missing[*node.parent], node.prefix.back());
    } else {
      builder.set_initial(state);
    }
  }
  for (std::size_t at = 0; at < nodes.size(); ++at) {
    if (missing[at].empty()) continue;
    style.unfinished_states.push_back(builder.add_state());
    names.push_back("");
    for (const Letter letter : missing[at])
      builder.add_edge(state_at(at), style.unfinished_states.back(), letter);
  }
  style.state_name = [names](StateId state) { return names[state]; };
  return {std::move(builder).build(), std::move(style)};
}

}  // namespace

Picture draw_tree(const Code& code, const PictureSize& size, const Limits& limits) {
  std::vector<StateId> roots = boundary_states(code);
  std::erase_if(roots, [&](StateId state) { return code.graph().edges_from(state).empty(); });
  const std::size_t root_count = roots.size();
  roots.resize(std::min<std::uint64_t>(root_count, size.states / 4 + 1));

  Picture picture = picture_of_nodes(TreeGrower(code, size, limits).grow(roots), code.channel(), limits);
  picture.style.size = {picture.machine.state_count(), std::nullopt, size.label_lines, size.label_width};
  picture.style.title = code.root() ? "Code tree" : "Code tree of each state";
  if (roots.size() < root_count) {
    picture.style.title = fmt::format("Code trees of {} of {} states", roots.size(), root_count);
  }
  return picture;
}

}  // namespace codomata
