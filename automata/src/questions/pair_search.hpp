// Walks the pair graph without building it.
#pragma once

#include <codomata/automata/pair_graph.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {

using PairPath = std::vector<EdgePair>;

[[nodiscard]] inline StatePair sources(const Transducer& machine, EdgePair edges) {
  return {machine.source(edges[0]), machine.source(edges[1])};
}
[[nodiscard]] inline StatePair targets(const Transducer& machine, EdgePair edges) {
  return {machine.target(edges[0]), machine.target(edges[1])};
}
/// The two paths that `path` pairs.
[[nodiscard]] std::array<Path, 2> unzip(std::span<const EdgePair> path);

/// Calls `visit` on each edge of the pair graph from `pair`, in the order of their inputs. This is
/// how a search walks the graph without building it. Precondition: machine.block_length().
void for_each_edge_pair(const Transducer& machine, StatePair pair,
                        const std::invocable<EdgePair> auto& visit) {
  const auto right = machine.edges_from(pair[1]);
  auto first_match = right.begin();
  for (const EdgeId left : machine.edges_from(pair[0])) {
    const WordView word = machine.input(left);
    while (first_match != right.end() && is_before(machine.input(*first_match), word)) ++first_match;
    for (auto match = first_match; match != right.end() && is_same_word(machine.input(*match), word);
         ++match) {
      visit(EdgePair{left, *match});
    }
  }
}

/// A breadth-first search of the pair graph for two paths that differ: they start apart, or take
/// different edges somewhere. It meets each pair once, by a shortest such path, and stores only the
/// pairs that it has met. Precondition: machine.block_length().
class DivergenceSearch {
 public:
  DivergenceSearch(Transducer machine, std::span<const StatePair> starts, const Limits& limits = {});

  /// The ends of the next two different paths, or none when the search is over.
  [[nodiscard]] std::optional<StatePair> next();
  /// Keeps the search from going on beyond the pair that next() last gave.
  void prune() { is_pruned_ = true; }
  /// How it got to the pair that next() last gave.
  [[nodiscard]] PairPath path() const;

 private:
  struct Link {
    std::uint32_t parent;
    EdgePair edges;
  };

  void add(StatePair pair, bool has_diverged, Link link);
  void expand(std::uint32_t node);

  Transducer machine_;
  Limits limits_;
  WordSet nodes_;  // two states, and whether the paths to them have diverged
  std::vector<Link> links_;
  std::uint32_t visited_ = 0;
  bool is_pruned_ = true;
};

}  // namespace codomata
