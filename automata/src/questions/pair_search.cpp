#include "questions/pair_search.hpp"

#include <algorithm>

#include "core/src/huge_pages.hpp"

namespace codomata {

std::array<Path, 2> unzip(std::span<const EdgePair> path) {
  std::array<Path, 2> paths;
  for (const EdgePair edges : path) {
    paths[0].push_back(edges[0]);
    paths[1].push_back(edges[1]);
  }
  return paths;
}

DivergenceSearch::DivergenceSearch(Transducer machine, std::span<const StatePair> starts,
                                   const Limits& limits)
    : machine_(std::move(machine)), limits_(limits) {
  for (const StatePair pair : starts) add(pair, pair[0] != pair[1], {nodes_.size(), {}});
}

void DivergenceSearch::add(StatePair pair, bool has_diverged, Link link) {
  if (!nodes_.insert(std::array{index_of(pair[0]), index_of(pair[1]), has_diverged ? 1U : 0U}).is_new) return;
  limits_.check(Limit::states, nodes_.size(), "the pair graph");
  push_large(links_, link);
}

void DivergenceSearch::expand(std::uint32_t node) {
  const StatePair pair{state_at(nodes_[node][0]), state_at(nodes_[node][1])};
  const bool has_diverged = nodes_[node][2] != 0;
  for_each_edge_pair(machine_, pair, [&](EdgePair edges) {
    // Where two paths part, their mirror image need not be followed too.
    if (has_diverged || edges[0] <= edges[1]) {
      add(targets(machine_, edges), has_diverged || edges[0] != edges[1], {node, edges});
    }
  });
}

std::optional<StatePair> DivergenceSearch::next() {
  if (!is_pruned_) expand(visited_ - 1);
  while (visited_ < nodes_.size()) {
    const WordView node = nodes_[visited_++];
    if (node[2] != 0) {
      is_pruned_ = false;
      return StatePair{state_at(node[0]), state_at(node[1])};
    }
    expand(visited_ - 1);
  }
  is_pruned_ = true;
  return std::nullopt;
}

PairPath DivergenceSearch::path() const {
  PairPath path;
  for (std::uint32_t node = visited_ - 1; links_[node].parent != node; node = links_[node].parent) {
    path.push_back(links_[node].edges);
  }
  std::reverse(path.begin(), path.end());
  return path;
}

}  // namespace codomata
