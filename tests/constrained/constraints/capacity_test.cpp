#include <cmath>
#include <numbers>

#include <doctest/doctest.h>

#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/load_constraint.hpp>

namespace codomata {

TEST_CASE("capacities have their closed forms") {
  const double golden = std::log2(std::numbers::phi);
  CHECK(std::abs(capacity(rll(0, 1)) - golden) < 1e-12);
  CHECK(std::abs(capacity(rll(1, unbounded)) - golden) < 1e-12);
  CHECK(std::abs(capacity(homopolymer(1)) - std::log2(3)) < 1e-12);
  CHECK(capacity(rll(3, 3)) == 0);
  for (const int n : {3, 4, 9, 300}) {
    CHECK(std::abs(capacity(rds(n)) - std::log2(2 * std::cos(std::numbers::pi / (n + 1)))) < 1e-12);
  }
}

TEST_CASE("the capacity of a graph that mixes slowly solves its characteristic equation") {
  const double bits = capacity(rll(400, 410));
  double sum = 0;
  for (int length = 401; length <= 411; ++length) sum += std::exp2(-bits * length);
  CHECK(std::abs(sum - 1) < 1e-9);
}

TEST_CASE("the maxentropic chain is stationary, and its entropy is the capacity") {
  for (const char* spec : {"rll:2,7", "rds:150", "homopolymer:2", "alphabet:012+forbid:20,21"}) {
    CAPTURE(spec);
    const Constraint constraint = load_constraint(spec);
    const Automaton& graph = constraint.graph();
    const auto [edges, states] = maxentropic_chain(constraint);
    double entropy = 0;
    StateMap<double> arriving(graph.state_count());
    for (const EdgeId edge : graph.edges()) {
      const double flow = states[graph.source(edge)] * edges[edge];
      arriving[graph.target(edge)] += flow;
      if (flow > 0) entropy -= flow * std::log2(edges[edge]);
    }
    CHECK(std::abs(entropy - capacity(constraint)) < 1e-9);
    for (const StateId state : graph.states()) CHECK(std::abs(arriving[state] - states[state]) < 1e-9);
  }
}

TEST_CASE("rates worth trying improve on each other and stay within the capacity") {
  CHECK(rates_worth_trying(capacity(rll(1, 7))) == std::vector<Rate>{{1, 2}, {2, 3}});
  CHECK(rates_worth_trying(capacity(rds(3))) == std::vector<Rate>{{1, 2}});
  CHECK(nearest_rates({3, 4}, capacity(rll(1, 7))) == std::vector<Rate>{{2, 3}, {3, 5}, {1, 2}, {2, 4}});
  CHECK(!is_within_capacity({1, 1}, capacity(rll(0, 60))));
  CHECK(is_within_capacity({1, 1}, capacity(rll(0, unbounded))));
  CHECK(nearest_rates({1, 2}, 0).empty());
}

}  // namespace codomata
