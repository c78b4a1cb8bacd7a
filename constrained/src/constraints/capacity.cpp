#include <algorithm>
#include <cmath>
#include <numeric>

#include <codomata/automata/reverse.hpp>
#include <codomata/constrained/capacity.hpp>

#include "perron.hpp"

namespace codomata {
namespace {

constexpr double capacity_slack = 1e-12;
constexpr double largest_block = 1e15;

std::size_t most_bits(std::size_t q, double capacity) {
  return static_cast<std::size_t>(
      std::min(static_cast<double>(q) * (capacity + capacity_slack), largest_block));
}

}  // namespace

double capacity(const Constraint& constraint, const Limits& limits) {
  const auto components = growing_components(constraint.graph(), limits);
  const Letter letters = constraint.channel().size();
  const double ceiling = std::log2(letters);
  const auto allows_all = [&](const GrowingComponent& component) {
    return component.graph.edge_count() == std::uint64_t{letters} * component.graph.state_count();
  };
  if (std::ranges::any_of(components, allows_all)) return ceiling;
  // A constraint as weak as rll:0,60 must not round up to no constraint at all.
  return std::min(static_cast<double>(std::log2(components.front().perron.value)),
                  ceiling - 2 * capacity_slack);
}

MaxentropicChain maxentropic_chain(const Constraint& constraint, const Limits& limits) {
  const Automaton& graph = constraint.graph();
  const auto [members, component, right] = growing_components(graph, limits).front();
  const Perron left = perron(reverse(component), limits);
  const long double total =
      std::inner_product(left.vector.begin(), left.vector.end(), right.vector.begin(), 0.0L);

  MaxentropicChain chain{EdgeMap<double>(graph.edge_count()), StateMap<double>(graph.state_count())};
  StateMap<long double> weights(graph.state_count());
  for (std::size_t at = 0; at < members.size(); ++at) {
    weights[members[at]] = right.vector[at];
    chain.state_probabilities[members[at]] = static_cast<double>(left.vector[at] * right.vector[at] / total);
  }
  for (const StateId state : members) {
    for (const EdgeId edge : graph.edges_from(state)) {
      chain.edge_probabilities[edge] =
          static_cast<double>(weights[graph.target(edge)] / weights[state] / right.value);
    }
  }
  return chain;
}

bool is_within_capacity(Rate rate, double capacity) {
  return capacity > capacity_slack && rate.bits_per_letter() <= capacity + capacity_slack;
}

std::vector<Rate> rates_worth_trying(double capacity, std::size_t max_q) {
  std::vector<Rate> rates;
  for (std::size_t q = 1; q <= max_q; ++q) {
    const Rate rate{most_bits(q, capacity), q};
    if (rate.p > 0 && (rates.empty() || rate.p * rates.back().q > rates.back().p * q)) rates.push_back(rate);
  }
  return rates;
}

std::vector<Rate> nearest_rates(Rate rate, double capacity) {
  if (capacity <= capacity_slack) return {};
  std::vector<Rate> rates = rates_worth_trying(capacity);
  if (rates.size() > 2) rates.erase(rates.begin(), rates.end() - 2);
  const double letters = std::ceil(static_cast<double>(rate.p) / (capacity + capacity_slack));
  const Rate same_p{rate.p, static_cast<std::size_t>(std::min(letters, largest_block))};
  for (const Rate near : {Rate{most_bits(rate.q, capacity), rate.q}, same_p}) {
    const bool is_new = std::ranges::find(rates, near) == rates.end();
    if (near.p > 0 && is_new && is_within_capacity(near, capacity)) rates.push_back(near);
  }
  std::ranges::stable_sort(rates, std::greater{}, &Rate::bits_per_letter);
  return rates;
}

}  // namespace codomata
