// The searches for an encoder in the power of a constraint's graph.
#pragma once

#include "labels.hpp"
#include "split_graph.hpp"

namespace codomata {

enum class Splitting { allowed, forbidden };

struct BestAttempt {
  Labelling labelling;
  std::function<void(const RoundObserver&)> replay;  ///< shows the rounds that led to it
};

/// A graph of one state whose words may follow each other freely. After Freiman and Wyner, they are the
/// words that lead every member of some set of principal states back into that set. The search for the set is
/// by branch and bound, and complete unless it spends `budget`. It throws BudgetError if the principal states
/// alone take `ceiling`. Precondition: `power` has at most one edge for each state and word.
[[nodiscard]] std::optional<SplitGraph> find_block_graph(const SplitGraph& power, Budget& budget,
                                                         Budget ceiling);

/// Tries a block code, and then state splitting again and again with other choices. It throws if the budget
/// or a limit ends its first attempt. `power` must outlive the result.
/// Precondition: if splitting is forbidden, there are principal states.
[[nodiscard]] BestAttempt search_encoder(const SplitGraph& power, Splitting splitting,
                                         const DesignOptions& options, const Limits& limits);

}  // namespace codomata
