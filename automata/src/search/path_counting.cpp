#include <fmt/core.h>

#include <codomata/automata/path_counting.hpp>

namespace codomata {

PathCounts::PathCounts(Transducer machine, std::size_t longest, const Limits& limits)
    : machine_(std::move(machine)) {
  constexpr std::string_view what = "the table of path counts";
  const std::uint64_t row_bytes = (machine_.state_count() + std::uint64_t{1}) * sizeof(BigInteger);
  std::uint64_t bytes = longest < UINT64_MAX / 2 / row_bytes ? (longest + 1) * row_bytes : UINT64_MAX;
  limits.check(Limit::memory, bytes, what);

  counts_.emplace_back(machine_.state_count());
  for (const StateId state : machine_.final_states()) counts_[0][state] = 1;
  while (counts_.size() <= longest) {
    StateMap<BigInteger> row(machine_.state_count());
    for (const EdgeId edge : machine_.edges())
      row[machine_.source(edge)] += counts_.back()[machine_.target(edge)];
    for (const BigInteger& count : row) bytes += count == 0 ? 0 : msb(count) / 8;
    limits.check(Limit::memory, bytes, what);
    counts_.push_back(std::move(row));
  }
}

BigInteger PathCounts::rank(std::span<const EdgeId> path) const {
  BigInteger rank = 0;
  std::size_t remaining = path.size();
  for (const EdgeId taken : path) {
    const StateMap<BigInteger>& counts = counts_.at(--remaining);
    for (const EdgeId edge : machine_.edges_from(machine_.source(taken))) {
      if (edge == taken) break;
      rank += counts[machine_.target(edge)];
    }
  }
  return rank;
}

Path PathCounts::unrank(StateId from, std::size_t length, BigInteger rank) const {
  if (rank < 0 || rank >= count(from, length)) {
    throw InputError(fmt::format("there are {} paths of length {}, and none has the number {}",
                                 count(from, length).str(), length, rank.str()));
  }
  Path path;
  path.reserve(length);
  while (length-- > 0) {
    for (const EdgeId edge : machine_.edges_from(from)) {
      const BigInteger& through = counts_[length][machine_.target(edge)];
      if (rank < through) {
        path.push_back(edge);
        break;
      }
      rank -= through;
    }
    from = machine_.target(path.back());
  }
  return path;
}

std::optional<Path> path_reading(const Transducer& machine, StateId from, WordView word) {
  Path path;
  path.reserve(word.size());
  for (const Letter letter : word) {
    const auto edges = machine.edges_reading(from, letter);
    if (edges.empty()) return std::nullopt;
    path.push_back(edges[0]);
    from = machine.target(edges[0]);
  }
  return path;
}

}  // namespace codomata
