#include <algorithm>
#include <unordered_map>

#include <codomata/automata/detail/common_future.hpp>
#include <codomata/core/detail/huge_pages.hpp>

namespace codomata {

CommonFuture::CommonFuture(Transducer machine, Merging merging, const Limits& limits)
    : machine_(std::move(machine)), merging_(merging), limits_(limits), pairs_(limits, the_pair_graph) {}

WordSet::Insertion CommonFuture::find_or_add(StatePair pair) {
  const auto found = pairs_.start(pair);
  if (found.is_new) push_large(nodes_, {});
  return found;
}

void CommonFuture::explore(StatePair start, std::uint32_t node) {
  struct Frame {
    std::uint32_t node;
    std::uint32_t longest;
    std::size_t first_untried;
  };
  std::vector<Frame> frames;
  PairPath untried;
  const auto enter = [&](StatePair pair, std::uint32_t entered) {
    push_large(frames, {entered, 0, untried.size()});
    for_each_edge_pair(machine_, pair, [&](EdgePair edges) {
      if (merging_ == Merging::forbidden && machine_.target(edges[0]) == machine_.target(edges[1])) return;
      limits_.check(Limit::edges, untried.size() + 1, the_pair_graph);
      untried.push_back(edges);
    });
  };

  enter(start, node);
  while (!frames.empty()) {
    const Frame top = frames.back();
    std::uint32_t child = top.node;
    if (untried.size() == top.first_untried) {
      nodes_[top.node].length = top.longest;
      frames.pop_back();
    } else {
      const EdgePair edges = nodes_[top.node].way_on = untried.back();
      untried.pop_back();
      const auto [index, is_new] = find_or_add(targets(machine_, edges));
      if (is_new) {
        enter(targets(machine_, edges), index);
        continue;
      }
      // All the nodes on the stack lead here, and they are still marked as unbounded.
      if (nodes_[index].length == unbounded) return;
      child = index;
    }
    if (!frames.empty()) frames.back().longest = std::max(frames.back().longest, nodes_[child].length + 1);
  }
}

std::optional<std::uint32_t> CommonFuture::length(StatePair pair) {
  const auto [node, is_new] = find_or_add(pair);
  if (is_new) explore(pair, node);
  return nodes_[node].length == unbounded ? std::nullopt : std::optional(nodes_[node].length);
}

Lasso CommonFuture::lasso(StatePair pair) {
  if (length(pair)) throw PropertyError("the two states have no endless common future");
  PairPath path;
  std::unordered_map<std::uint32_t, std::ptrdiff_t> first_visits;
  for (;; pair = targets(machine_, path.back())) {
    const std::uint32_t node = find_or_add(pair).index;
    const auto [visit, is_new] = first_visits.emplace(node, std::ssize(path));
    if (!is_new)
      return {{path.begin(), path.begin() + visit->second}, {path.begin() + visit->second, path.end()}};
    path.push_back(nodes_[node].way_on);
  }
}

}  // namespace codomata
