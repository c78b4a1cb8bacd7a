// Which edges to split off a state: a subset sum, solved greedily.
#pragma once

#include "split_graph.hpp"

namespace codomata {

/// The order in which words are taken. Dictionary order keeps together the words that start alike,
/// which the same states allow, so the parts of different states come out equal and can merge.
enum class WordOrder { rising, falling, shuffled };

/// Parting the edges of one word makes the decoder look further ahead.
enum class Grain { words, edges };

struct PartRequest {
  std::uint64_t least;  ///< supply
  std::uint64_t aim;
  std::uint64_t most;
  WordOrder order;
  Grain grain;
};

/// Some of `bundles`, or their starts, with a supply in the range. It may miss one that exists.
[[nodiscard]] std::optional<Bundles> find_part(const SplitGraph& graph, const Bundles& bundles,
                                               const PartRequest& request, Random<>& random);

/// Edges of `state` whose supply is a multiple of the inputs, by the pigeonhole argument of Adler,
/// Coppersmith and Hassner. If the state is of the greatest weight, and one of its edges leads to a
/// lighter one, their supply is less than the state needs, so they can always be split off.
[[nodiscard]] Bundles divisible_part(const SplitGraph& graph, std::uint32_t state);

}  // namespace codomata
