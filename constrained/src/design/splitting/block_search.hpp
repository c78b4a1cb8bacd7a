#pragma once

#include <optional>

#include "design/effort.hpp"
#include "split_graph.hpp"

namespace codomata {

/// A graph of one state whose words may follow each other freely. After Freiman and Wyner, they are
/// the words that lead every member of some set of states back into that set. The search for the
/// set is by branch and bound, and complete unless it spends the effort.
/// Precondition: `power` has at most one edge for each state and word.
[[nodiscard]] std::optional<SplitGraph> find_block_graph(const SplitGraph& power, Effort& effort);

}  // namespace codomata
