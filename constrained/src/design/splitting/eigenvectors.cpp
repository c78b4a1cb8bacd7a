#include "eigenvectors.hpp"

namespace codomata {

Eigenvectors::Eigenvectors(const SplitGraph& graph) : inputs_(graph.inputs), rows_(graph.state_count()) {
  std::vector<std::uint64_t> counts(graph.state_count());
  for (std::uint32_t state = 0; state < graph.state_count(); ++state) {
    for (const Bundle& bundle : graph.edges[state]) counts[bundle.target] += bundle.count;
    for (const Bundle& bundle : graph.edges[state]) {
      const std::uint64_t count = std::exchange(counts[bundle.target], 0);
      if (count > 0) rows_[state].push_back({bundle.target, count});
    }
  }
}

StateWeights Eigenvectors::greatest_within(StateWeights ceiling, Budget& budget) const {
  for (bool has_fallen = true; has_fallen;) {
    spend_or_give_up(budget, 0, "looking for an approximate eigenvector");
    has_fallen = false;
    std::uint64_t steps = 0;
    for (std::size_t state = rows_.size(); state-- > 0;) {
      if (ceiling[state] == 0) continue;
      std::uint64_t supply = 0;
      for (const auto& [column, count] : rows_[state]) supply += count * ceiling[column];
      steps += rows_[state].size();
      if (supply >= inputs_ * ceiling[state]) continue;
      ceiling[state] = supply / inputs_;
      has_fallen = true;
    }
    budget.spend(steps);
  }
  return ceiling;
}

std::uint64_t Eigenvectors::least_peak(const Limits& limits, Budget& budget) const {
  const auto is_enough = [&](std::uint64_t peak) { return peak_of(greatest_within(peak, budget)) > 0; };
  const auto check_size = [&](std::uint64_t states) {
    limits.check(Limit::edges, states * (states + 1) / 2 * inputs_, "the pair graph of the smallest encoder");
  };
  std::uint64_t too_low = 0;
  std::uint64_t enough = 1;
  for (; !is_enough(enough); enough *= 2) {
    too_low = enough;
    check_size(too_low + 1);
  }
  while (enough - too_low > 1) {
    const std::uint64_t middle = std::midpoint(too_low, enough);
    (is_enough(middle) ? enough : too_low) = middle;
  }
  check_size(enough);
  return enough;
}

StateWeights Eigenvectors::lowered(StateWeights weights, std::size_t tries, Random<>& random,
                                   Budget& budget) const {
  const std::vector<std::uint32_t> states = shuffled_states(weights.size(), random);
  for (std::size_t at = 0; at < tries; ++at) {
    const std::size_t state = states[at % states.size()];
    if (weights[state] == 0) continue;
    StateWeights ceiling = weights;
    --ceiling[state];
    ceiling = greatest_within(std::move(ceiling), budget);
    if (peak_of(ceiling) > 0) weights = std::move(ceiling);
  }
  return weights;
}

}  // namespace codomata
