// Counts paths by length, and numbers them. It is Cover's "Enumerative Source Encoding" on any graph.
#pragma once

#include <codomata/automata/transducer.hpp>
#include <codomata/core/exact.hpp>

namespace codomata {

/// The exact number of paths from each state to a final state, for each length in edges.
///
/// Paths of one length from one state are numbered from 0 in the order of their edges. In a
/// deterministic machine that is the dictionary order of the words that they read.
class PathCounts {
 public:
  /// One addition for each edge and length. Throws LimitError if the counts exceed Limit::memory.
  PathCounts(Transducer machine, std::size_t longest, const Limits& limits = {});

  [[nodiscard]] const Transducer& machine() const { return machine_; }
  [[nodiscard]] std::size_t longest() const { return counts_.size() - 1; }

  /// Throws std::out_of_range if `length` is above longest().
  [[nodiscard]] const BigInteger& count(StateId from, std::size_t length) const {
    return counts_.at(length)[from];
  }

  /// The number of `path`. One addition for each edge that leaves a state on it. Precondition: it
  /// ends in a final state, and is no longer than longest().
  [[nodiscard]] BigInteger rank(std::span<const EdgeId> path) const;

  /// The path with that number, at the cost of rank(). Throws InputError unless
  /// 0 <= rank < count(from, length).
  [[nodiscard]] Path unrank(StateId from, std::size_t length, BigInteger rank) const;

 private:
  Transducer machine_;
  std::vector<StateMap<BigInteger>> counts_;  // by length
};

/// The path from `from` that reads `word`, if there is one. Linear.
/// Precondition: the machine is literal, and the edges of a state read different letters.
[[nodiscard]] std::optional<Path> path_reading(const Transducer& machine, StateId from, WordView word);

}  // namespace codomata
