// The pair graph as it is walked. Every question about two paths takes its edges from for_each_edge_pair().
#pragma once

#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/pair_graph.hpp>

namespace codomata {

inline constexpr std::string_view the_pair_graph = "the pair graph";

using PairPath = std::vector<EdgePair>;

[[nodiscard]] inline StatePair sources(const Transducer& machine, EdgePair edges) {
  return {machine.source(edges[0]), machine.source(edges[1])};
}
[[nodiscard]] inline StatePair targets(const Transducer& machine, EdgePair edges) {
  return {machine.target(edges[0]), machine.target(edges[1])};
}

/// The two paths that `path` pairs.
[[nodiscard]] std::array<Path, 2> unzip(std::span<const EdgePair> path);
/// What both read.
[[nodiscard]] inline Word common_input(const Transducer& machine, std::span<const EdgePair> path) {
  return input_of(machine, unzip(path)[0]);
}

/// Calls `visit` on each edge of the pair graph from `pair`, in the order of their inputs.
/// Precondition: machine.block_length().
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

/// Whether two paths may come to be in one state.
enum class Merging { allowed, forbidden };

/// The part of the pair graph that `starts` reach. They are its first and its initial states.
/// Precondition: machine.block_length().
[[nodiscard]] PairGraph pair_graph_from(const Transducer& machine, std::span<const StatePair> starts,
                                        Merging merging, const Limits& limits);

/// Each pair of initial states in one order only, with the pairs of a state and itself.
[[nodiscard]] std::vector<StatePair> initial_pairs(const Transducer& machine, const Limits& limits);

/// The ends of two paths, and whether they differ: they start apart, or take different edges somewhere.
struct PathEnds {
  StatePair states;
  std::uint32_t have_diverged = states[0] != states[1] ? 1 : 0;

  /// None for the mirror image of where two paths part, which need not be followed too.
  [[nodiscard]] std::optional<PathEnds> after(const Transducer& machine, EdgePair edges) const {
    if (have_diverged == 0 && edges[0] > edges[1]) return std::nullopt;
    return PathEnds{targets(machine, edges), have_diverged | (edges[0] != edges[1] ? 1U : 0U)};
  }
};

/// Finds two paths that read one input and differ, for each pair of ends the shortest. It stores only the
/// pairs that it has met. Precondition: machine.block_length().
class DivergenceSearch {
 public:
  DivergenceSearch(Transducer machine, std::span<const StatePair> starts, const Limits& limits = {});

  /// The ends of the next two different paths, or none when the search is over.
  [[nodiscard]] std::optional<StatePair> next();
  /// Keeps the search from going on beyond the pair that next() last gave.
  void prune() { is_pruned_ = true; }
  /// How it got to the pair that next() last gave.
  [[nodiscard]] PairPath path() const { return search_.path(); }

 private:
  void expand();

  Transducer machine_;
  LazySearch<PathEnds, EdgePair> search_;
  bool is_pruned_ = true;
};

}  // namespace codomata
