// Boost.Graph's searches on a machine, without its headers. Each is linear in states and edges.
#pragma once

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The edges into each state.
class IncomingEdges {
 public:
  explicit IncomingEdges(const Transducer& machine);
  [[nodiscard]] std::span<const EdgeId> operator[](StateId state) const {
    return {edges_.data() + firsts_[index_of(state)], edges_.data() + firsts_[index_of(state) + 1]};
  }

 private:
  std::vector<std::uint32_t> firsts_;
  std::vector<EdgeId> edges_;
};

/// Paths with the fewest edges between each state and a set of roots.
class ShortestPaths {
 public:
  [[nodiscard]] static ShortestPaths from(const Transducer& machine, std::span<const StateId> roots);
  [[nodiscard]] static ShortestPaths to(const Transducer& machine, std::span<const StateId> roots);

  [[nodiscard]] bool reaches(StateId state) const { return links_[state] != unreached; }
  /// The states that have a path, nearest first.
  [[nodiscard]] std::span<const StateId> order() const { return order_; }
  /// The edge of the state's path that touches it; none for a root. Precondition: reaches(state).
  [[nodiscard]] std::optional<EdgeId> link(StateId state) const {
    return links_[state] == root ? std::nullopt : std::optional(links_[state]);
  }
  /// The path from a root to `state`, or from `state` to a root. Precondition: reaches(state).
  [[nodiscard]] Path path(StateId state) const;

 private:
  enum class Direction { forward, backward };
  static constexpr EdgeId unreached{UINT32_MAX};
  static constexpr EdgeId root{UINT32_MAX - 1};

  ShortestPaths(Transducer machine, std::span<const StateId> roots, Direction direction);

  Transducer machine_;
  Direction direction_;
  StateMap<EdgeId> links_;
  std::vector<StateId> order_;
};

struct Components {
  /// An edge never leads to a component with a higher number.
  StateMap<std::uint32_t> of;
  std::uint32_t count = 0;

  /// The states of each component.
  [[nodiscard]] std::vector<std::vector<StateId>> members() const;
};

[[nodiscard]] Components strong_components(const Transducer& machine);

}  // namespace codomata
