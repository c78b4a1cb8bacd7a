#pragma once

#include <optional>

#include "labels.hpp"

namespace codomata {

/// Bundles with the same words that must get the same inputs, at most one from each state. Their
/// `first_input` is not yet set.
using TiedBundles = std::vector<LabelledBundle>;

/// Gives the words of `groups` inputs such that each state has each input once. A state that is
/// offered an input twice loses one of the edges. Greedy, so it may miss a solution.
[[nodiscard]] std::optional<std::vector<LabelledBundle>> find_colouring(
    const SplitGraph& graph, const std::vector<TiedBundles>& groups, Random<>& random, Effort& effort);

}  // namespace codomata
