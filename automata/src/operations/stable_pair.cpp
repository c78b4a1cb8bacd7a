#include <algorithm>
#include <optional>
#include <stdexcept>

#include "merging.hpp"

namespace codomata {
namespace {

// One red edge from each state: cycles, with trees that hang on them. It peels the trees from their leaves.
// As a machine for strong_components() and ShortestPaths, colouring small random graphs takes 1.7 times the
// instructions.
class RedForest {
 public:
  RedForest(const Roads& roads, std::vector<std::uint32_t> red)
      : red_(std::move(red)), places_(roads.size()) {
    std::vector<std::uint32_t> entering(roads.size());
    for (std::uint32_t state = 0; state < roads.size(); ++state) {
      next_.push_back(roads[state][red_[state]]);
      ++entering[next_.back()];
    }
    std::vector<std::uint32_t> in_trees;  // leaves first
    for (std::uint32_t state = 0; state < roads.size(); ++state) {
      if (entering[state] == 0) in_trees.push_back(state);
    }
    for (std::size_t at = 0; at < in_trees.size(); ++at) {
      if (--entering[next_[in_trees[at]]] == 0) in_trees.push_back(next_[in_trees[at]]);
    }
    cycle_states_ = roads.size() - in_trees.size();
    for (std::size_t at = in_trees.size(); at-- > 0;) {
      const std::uint32_t state = in_trees[at];
      const Place below = places_[next_[state]];
      places_[state] = {below.level + 1, below.level == 0 ? state : below.trunk};
      if (places_[state].level > places_[top_].level) top_ = state;
    }
  }

  [[nodiscard]] const std::vector<std::uint32_t>& red() const { return red_; }
  [[nodiscard]] std::size_t cycle_states() const { return cycle_states_; }
  // A state farthest from the cycles.
  [[nodiscard]] std::uint32_t top() const { return top_; }
  [[nodiscard]] bool has_trees() const { return places_[top_].level > 0; }

  // The two states before the root of top(): on the way from top(), and on the cycle.
  [[nodiscard]] std::array<std::uint32_t, 2> before_root() const {
    std::uint32_t last = root(top_);
    while (next_[last] != root(top_)) last = next_[last];
    return {places_[top_].trunk, last};
  }

  // Trahtman's condition, under which the states before_root() are stable.
  [[nodiscard]] bool has_one_highest_tree() const {
    for (std::uint32_t state = 0; has_trees() && state < next_.size(); ++state) {
      if (places_[state].level == places_[top_].level && root(state) != root(top_)) return false;
    }
    return has_trees();
  }

 private:
  struct Place {
    std::uint32_t level = 0;  // edges to a cycle
    std::uint32_t trunk = 0;  // the last state before it
  };

  [[nodiscard]] std::uint32_t root(std::uint32_t state) const { return next_[places_[state].trunk]; }

  std::vector<std::uint32_t> red_;
  std::vector<std::uint32_t> next_;
  std::vector<Place> places_;
  std::size_t cycle_states_ = 0;
  std::uint32_t top_ = 0;
};

// A colour whose edge leads elsewhere than that of `colour`.
std::optional<std::uint32_t> find_other_road(const std::vector<std::uint32_t>& targets,
                                             std::uint32_t colour) {
  for (std::uint32_t other = 0; other < targets.size(); ++other) {
    if (targets[other] != targets[colour]) return other;
  }
  return std::nullopt;
}

// Two states whose edges all lead to one state are stable under every colouring.
std::optional<std::array<std::uint32_t, 2>> find_two_bunches(const Roads& roads) {
  std::vector<std::optional<std::uint32_t>> bunch_into(roads.size());
  for (std::uint32_t state = 0; state < roads.size(); ++state) {
    if (find_other_road(roads[state], 0)) continue;
    if (const auto other = bunch_into[roads[state][0]]) return std::array{*other, state};
    bunch_into[roads[state][0]] = state;
  }
  return std::nullopt;
}

// The choices of red edges that Trahtman's proof goes through. One of them has a single highest tree,
// or more states on cycles.
std::vector<std::vector<std::uint32_t>> nearby_choices(const Roads& roads, const RedForest& forest) {
  std::vector<std::vector<std::uint32_t>> choices{forest.red()};
  const auto also_divert = [&](std::uint32_t state) {
    const auto other = find_other_road(roads[state], forest.red()[state]);
    for (std::size_t at = 0, count = choices.size(); other && at < count; ++at) {
      choices.push_back(choices[at]);
      choices.back()[state] = *other;
    }
  };
  if (!forest.has_trees()) {
    for (std::uint32_t state = 0; state < roads.size() && choices.size() == 1; ++state) also_divert(state);
    return choices;
  }
  for (std::uint32_t state = 0; state < roads.size() && choices.size() == 1; ++state) {
    const auto into_top = std::ranges::find(roads[state], forest.top());
    if (into_top == roads[state].end()) continue;
    choices.push_back(forest.red());
    choices.back()[state] = static_cast<std::uint32_t>(into_top - roads[state].begin());
  }
  for (const std::uint32_t state : forest.before_root()) also_divert(state);
  return choices;
}

RedForest improved(const Roads& roads, const RedForest& forest) {
  for (std::vector<std::uint32_t>& red : nearby_choices(roads, forest)) {
    RedForest other(roads, std::move(red));
    if (other.has_one_highest_tree() || other.cycle_states() > forest.cycle_states()) return other;
  }
  throw std::logic_error("the graph to colour is periodic or not strongly connected");
}

}  // namespace

StableColouring find_stable_pair(const Roads& roads) {
  RedForest forest(roads, std::vector<std::uint32_t>(roads.size()));
  if (const auto pair = find_two_bunches(roads)) return {forest.red(), *pair};
  while (!forest.has_one_highest_tree()) forest = improved(roads, forest);
  return {forest.red(), forest.before_root()};
}

}  // namespace codomata
