#include "perron.hpp"

#include <algorithm>
#include <limits>
#include <set>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/core/detail/linear_system.hpp>

namespace codomata {
namespace {

using Reals = std::vector<long double>;

constexpr long double perron_tolerance = 1e-13L;
constexpr std::string_view the_elimination = "the elimination that finds the capacity";

void scale_to_one(Reals& vector) {
  const long double largest = *std::ranges::max_element(vector);
  for (long double& entry : vector)
    entry = std::max(entry / largest, std::numeric_limits<long double>::min());
}

// Multiplies by A + I, which has no period, and returns the bounds of Collatz and Wielandt on the
// eigenvalue of A.
std::pair<long double, long double> power_step(const Automaton& graph, Reals& vector) {
  Reals image(vector.size());
  long double low = std::numeric_limits<long double>::max();
  long double high = 0;
  for (const StateId state : graph.states()) {
    long double sum = 0;
    for (const EdgeId edge : graph.edges_from(state)) sum += vector[index_of(graph.target(edge))];
    const long double ratio = sum / vector[index_of(state)];
    low = std::min(low, ratio);
    high = std::max(high, ratio);
    image[index_of(state)] = sum + vector[index_of(state)];
  }
  vector = std::move(image);
  scale_to_one(vector);
  return {low, high};
}

// Numbers the states so that eliminating them from the last keeps the matrix sparse: by Markowitz's rule, the
// next to go is the one with the fewest paths through it.
std::vector<std::uint32_t> sparse_numbering(const Automaton& graph, const Limits& limits) {
  std::vector<std::set<std::uint32_t>> targets(graph.state_count());
  std::vector<std::set<std::uint32_t>> sources(graph.state_count());
  const auto link = [&](std::uint32_t source, std::uint32_t target) {
    if (source != target && targets[source].insert(target).second) sources[target].insert(source);
  };
  const auto paths_through = [&](std::uint32_t state) {
    return sources[state].size() * targets[state].size();
  };
  for (const EdgeId edge : graph.edges()) link(index_of(graph.source(edge)), index_of(graph.target(edge)));
  std::set<std::pair<std::size_t, std::uint32_t>> waiting;
  for (std::uint32_t state = 0; state < targets.size(); ++state) waiting.emplace(paths_through(state), state);
  std::vector<std::uint32_t> numbers(graph.state_count());
  for (std::uint64_t products = 0; !waiting.empty();) {
    const auto [expected, state] = waiting.extract(waiting.begin()).value();
    if (paths_through(state) > expected) {
      waiting.emplace(paths_through(state), state);
      continue;
    }
    limits.check(Limit::edges, products += paths_through(state), the_elimination);
    numbers[state] = static_cast<std::uint32_t>(waiting.size());
    for (const std::uint32_t target : targets[state]) sources[target].erase(state);
    for (const std::uint32_t source : sources[state]) {
      targets[source].erase(state);
      for (const std::uint32_t target : targets[state]) link(source, target);
    }
  }
  return numbers;
}

// The x with (shift I - A) x = vector, scaled to one. There is none unless the shift is above the eigenvalue.
std::optional<Reals> inverse_step(const Automaton& graph, std::span<const std::uint32_t> numbers,
                                  long double shift, Reals vector) {
  std::vector<StateId> states(numbers.size());
  for (const StateId state : graph.states()) states[numbers[index_of(state)]] = state;
  const auto solution = solve_linear_system<long double>(
      graph.state_count(),
      [&](std::uint32_t number, const auto& add) {
        for (const EdgeId edge : graph.edges_from(states[number]))
          add(numbers[index_of(graph.target(edge))], 1);
        return vector[index_of(states[number])];
      },
      [&](long double loop, auto... /*rest*/) { return shift - loop; },
      [](auto... /*counted by sparse_numbering()*/) {});
  if (!solution) return std::nullopt;
  for (std::size_t state = 0; state < vector.size(); ++state) vector[state] = (*solution)[numbers[state]];
  scale_to_one(vector);
  return vector;
}

}  // namespace

Perron perron(const Automaton& graph, const Limits& limits) {
  // Powers converge fast on a graph that mixes well. One that does not is long and thin, as a rule,
  // and so stays sparse under elimination.
  Reals vector(graph.state_count(), 1);
  const std::size_t rounds = std::clamp<std::size_t>(100'000'000 / graph.edge_count(), 100, 2000);
  auto [low, high] = power_step(graph, vector);
  for (std::size_t round = 0; round < rounds && high - low > perron_tolerance * low; ++round) {
    std::tie(low, high) = power_step(graph, vector);
  }
  if (high - low > perron_tolerance * low) {
    constexpr std::size_t bytes_for_an_edge = 512;
    limits.check(Limit::memory, graph.edge_count() * bytes_for_an_edge, the_elimination);
    const std::vector<std::uint32_t> numbers = sparse_numbering(graph, limits);
    while (high - low > perron_tolerance * low) {
      const long double middle = (low + high) / 2;
      (inverse_step(graph, numbers, middle, vector) ? high : low) = middle;
    }
    for (int step = 0; step < 4; ++step)
      vector = inverse_step(graph, numbers, high + perron_tolerance, vector).value_or(vector);
  }
  return {(low + high) / 2, std::move(vector)};
}

std::vector<GrowingComponent> growing_components(const Automaton& graph, const Limits& limits) {
  const Components components = strong_components(graph);
  std::vector<GrowingComponent> found;
  StateMap<StateId> places(graph.state_count());
  for (std::vector<StateId>& members : components.members()) {
    TransducerBuilder builder = builder_like(graph, no_limits);
    for (const StateId state : members) {
      places[state] = builder.add_state();
      builder.set_initial(places[state]);
      builder.set_final(places[state]);
    }
    for (const StateId state : members) {
      for (const EdgeId edge : graph.edges_from(state)) {
        if (components.of[graph.target(edge)] != components.of[state]) continue;
        builder.copy_edge(places[state], places[graph.target(edge)], graph, edge);
      }
    }
    const Automaton component = std::move(builder).build();
    if (component.edge_count() > 0)
      found.push_back({std::move(members), component, perron(component, limits)});
  }
  std::ranges::stable_sort(found, std::greater{},
                           [](const auto& component) { return component.perron.value; });
  return found;
}

}  // namespace codomata
