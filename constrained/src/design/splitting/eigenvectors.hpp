#pragma once

#include "split_graph.hpp"

namespace codomata {

/// The approximate eigenvectors of a graph: the weights x, not all 0, with A x >= 2^p x.
class Eigenvectors {
 public:
  explicit Eigenvectors(const SplitGraph& graph);

  /// Franaszek's algorithm: the greatest one within `ceiling`, or all zeros.
  [[nodiscard]] StateWeights greatest_within(StateWeights ceiling, Budget& budget) const;
  /// The same for one ceiling on all weights.
  [[nodiscard]] StateWeights greatest_within(std::uint64_t ceiling, Budget& budget) const {
    return greatest_within(StateWeights(rows_.size(), ceiling), budget);
  }

  /// The least that the greatest weight can be, which by Marcus and Roth no encoder's states can
  /// be fewer than. Throws LimitError if an encoder of that size could not be verified.
  [[nodiscard]] std::uint64_t least_peak(const Limits& limits, Budget& budget) const;

  /// Tries `tries` times to lower one of the weights, and keeps each result that is not all zeros.
  [[nodiscard]] StateWeights lowered(StateWeights weights, std::size_t tries, Random<>& random,
                                     Budget& budget) const;

 private:
  struct Entry {
    std::uint32_t column;
    std::uint64_t count;
  };

  std::uint64_t inputs_;
  std::vector<std::vector<Entry>> rows_;
};

[[nodiscard]] inline std::uint64_t peak_of(const StateWeights& weights) { return std::ranges::max(weights); }

}  // namespace codomata
