#pragma once

#include <codomata/automata/detail/pair_search.hpp>

namespace codomata {

/// An endless path in the pair graph: `stem`, then `loop` again and again.
struct Lasso {
  PairPath stem;
  PairPath loop;
};

/// How long two states can go on reading the same input. It searches the pair graph depth first,
/// stops at the first loop, and remembers its answers, so all questions together take time linear
/// in the pairs visited. On the reversed machine it gives the common past.
///
/// The search is its own because the first loop must end it. On the decoder of a prefix code of 4,096 words,
/// pair_graph_from() and strong_components() take about 5,000 times the instructions to find one.
class CommonFuture {
 public:
  /// With Merging::forbidden, only paths that never meet in one state count.
  /// Precondition: machine.block_length().
  explicit CommonFuture(Transducer machine, Merging merging = Merging::allowed, const Limits& limits = {});

  /// The edges of the longest path from `pair`, or none if there is no bound.
  [[nodiscard]] std::optional<std::uint32_t> length(StatePair pair);
  /// Precondition: there is no bound on length(pair).
  [[nodiscard]] Lasso lasso(StatePair pair);

 private:
  static constexpr std::uint32_t unbounded = UINT32_MAX;

  struct Node {
    std::uint32_t length = unbounded;  // also while the search is below it: to meet it then is a loop
    EdgePair way_on{};
  };

  WordSet::Insertion find_or_add(StatePair pair);
  void explore(StatePair start, std::uint32_t node);

  Transducer machine_;
  Merging merging_;
  Limits limits_;
  LazySearch<StatePair> pairs_;  // it only numbers them
  std::vector<Node> nodes_;
};

}  // namespace codomata
