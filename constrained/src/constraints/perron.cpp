#include "perron.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <ranges>
#include <set>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/search.hpp>

namespace codomata {
namespace {

using Reals = std::vector<long double>;

constexpr long double perron_tolerance = 1e-13L;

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

// Gaussian elimination for (shift * I - A) x = b, planned once so that it stays sparse. The shift
// is above the eigenvalue exactly if every pivot is positive.
class ShiftedSystem {
 public:
  ShiftedSystem(const Automaton& graph, const Limits& limits)
      : rows_(graph.state_count()), columns_(graph.state_count()), entries_(graph.state_count()) {
    for (const EdgeId edge : graph.edges()) {
      const std::uint32_t place = slot(index_of(graph.source(edge)), index_of(graph.target(edge)));
      entries_[place] += 1;
    }
    std::set<std::pair<std::size_t, std::uint32_t>> waiting;
    for (std::uint32_t state = 0; state < rows_.size(); ++state) waiting.emplace(fill(state), state);
    while (!waiting.empty()) {
      const auto [expected, pivot] = waiting.extract(waiting.begin()).value();
      if (fill(pivot) > expected) {
        waiting.emplace(fill(pivot), pivot);
        continue;
      }
      limits.check(Limit::edges, updated_.size() + fill(pivot), "the elimination that finds the capacity");
      plan_elimination(pivot);
    }
  }

  // The solution, unless the shift is too small.
  [[nodiscard]] std::optional<Reals> solve(long double shift, Reals vector) const {
    Reals entries = entries_;
    auto updated = updated_.begin();
    for (const std::uint32_t pivot : order_) {
      if (shift <= entries[pivot]) return std::nullopt;
      for (const auto& [row, in] : columns_[pivot]) {
        const long double factor = entries[in] / (shift - entries[pivot]);
        vector[row] += factor * vector[pivot];
        for (const auto& [column, out] : rows_[pivot]) entries[*updated++] += factor * entries[out];
      }
    }
    for (const auto& pivot : std::views::reverse(order_)) {
      for (const auto& [column, out] : rows_[pivot]) vector[pivot] += entries[out] * vector[column];
      vector[pivot] /= shift - entries[pivot];
    }
    scale_to_one(vector);
    return vector;
  }

 private:
  [[nodiscard]] std::size_t fill(std::uint32_t state) const {
    return rows_[state].size() * columns_[state].size();
  }

  // The place of an entry in entries_, which starts with the diagonal.
  std::uint32_t slot(std::uint32_t row, std::uint32_t column) {
    if (row == column) return row;
    const auto [place, is_new] = rows_[row].emplace(column, entries_.size());
    if (is_new) {
      columns_[column].emplace(row, entries_.size());
      entries_.push_back(0);
    }
    return place->second;
  }

  void plan_elimination(std::uint32_t pivot) {
    order_.push_back(pivot);
    for (const auto& [column, out] : rows_[pivot]) columns_[column].erase(pivot);
    for (const auto& [row, in] : columns_[pivot]) {
      rows_[row].erase(pivot);
      for (const auto& [column, out] : rows_[pivot]) updated_.push_back(slot(row, column));
    }
  }

  std::vector<std::map<std::uint32_t, std::uint32_t>> rows_;  // each as it was when it was the pivot
  std::vector<std::map<std::uint32_t, std::uint32_t>> columns_;
  Reals entries_;
  std::vector<std::uint32_t> order_;
  std::vector<std::uint32_t> updated_;
};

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
    limits.check(Limit::memory, graph.edge_count() * bytes_for_an_edge,
                 "the elimination that finds the capacity");
    const ShiftedSystem system(graph, limits);
    while (high - low > perron_tolerance * low) {
      const long double middle = (low + high) / 2;
      (system.solve(middle, vector) ? high : low) = middle;
    }
    for (int step = 0; step < 4; ++step)
      vector = system.solve(high + perron_tolerance, vector).value_or(vector);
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
