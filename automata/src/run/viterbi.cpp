#include <algorithm>
#include <limits>

#include <codomata/automata/viterbi.hpp>

namespace codomata {
namespace {

constexpr double no_path_cost = std::numeric_limits<double>::infinity();

}  // namespace

ViterbiSearch::ViterbiSearch(Transducer machine, const EdgeMap<double>& edge_costs, const Limits& limits)
    : machine_(std::move(machine)),
      limits_(limits),
      arrivals_(machine_.state_count()),
      costs_(machine_.state_count(), no_path_cost),
      next_costs_(costs_) {
  const bool has_costs = edge_costs.size() > 0;
  if (!machine_.is_literal()) throw InputError("each edge of a trellis must read one letter");
  if (has_costs && edge_costs.size() != machine_.edge_count()) throw InputError("each edge needs a cost");
  for (const EdgeId edge : machine_.edges()) {
    arrivals_[machine_.target(edge)].push_back(
        {edge, machine_.source(edge), machine_.input(edge)[0], has_costs ? edge_costs[edge] : 0});
  }
  for (const StateId state : machine_.states()) {
    if (arrivals_[state].size() == 1) lone_arrivals_.emplace_back(state, arrivals_[state][0]);
    if (arrivals_[state].size() > 1) junctions_.push_back(state);
  }
  for (const StateId state : machine_.initial_states()) costs_[state] = 0;
}

void ViterbiSearch::advance(std::span<const double> letter_costs) {
  if (letter_costs.size() != machine_.input_alphabet().size()) throw InputError("each letter needs a cost");
  limits_.check(Limit::memory, (choices_.size() + junctions_.size()) * sizeof(EdgeId), "the trellis");
  const auto cost_by = [&](const Arrival& arrival) {
    return costs_[arrival.source] + letter_costs[arrival.letter] + arrival.cost;
  };
  for (const auto& [state, arrival] : lone_arrivals_) next_costs_[state] = cost_by(arrival);
  for (const StateId state : junctions_) {
    double least = no_path_cost;
    EdgeId choice{};
    for (const Arrival& arrival : arrivals_[state]) {
      const double cost = cost_by(arrival);
      choice = cost < least ? arrival.edge : choice;
      least = std::min(least, cost);
    }
    next_costs_[state] = least;
    choices_.push_back(choice);
  }
  std::swap(costs_, next_costs_);
  // An initial state without arrivals would otherwise keep its cost.
  if (places_++ == 0) std::ranges::fill(next_costs_, no_path_cost);
}

std::optional<Path> ViterbiSearch::cheapest_path() const {
  const std::vector<StateId> finals = machine_.final_states();
  const auto end = std::ranges::min_element(finals, {}, [&](StateId state) { return costs_[state]; });
  if (end == finals.end() || costs_[*end] == no_path_cost) return std::nullopt;
  Path path(places_);
  StateId state = *end;
  for (std::size_t place = places_; place-- > 0; state = machine_.source(path[place])) {
    const auto junction =
        static_cast<std::size_t>(std::ranges::lower_bound(junctions_, state) - junctions_.begin());
    path[place] = arrivals_[state].size() == 1 ? arrivals_[state][0].edge
                                               : choices_[place * junctions_.size() + junction];
  }
  return path;
}

}  // namespace codomata
