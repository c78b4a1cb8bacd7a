#include <numeric>
#include <random>
#include <set>

#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/road_colour.hpp>
#include <codomata/automata/synchronize.hpp>

namespace codomata {
namespace {

using NextStates = std::vector<std::vector<int>>;  // [state][letter], or -1

Automaton automaton_of_rows(const NextStates& rows) {
  TransducerBuilder builder(Alphabet::numbers(rows[0].size()), {});
  builder.add_states(rows.size());
  for (std::size_t state = 0; state < rows.size(); ++state) {
    for (Letter letter = 0; letter < rows[state].size(); ++letter) {
      const int target = rows[state][letter];
      if (target >= 0) builder.add_edge(state_at(state), state_at(static_cast<std::size_t>(target)), letter);
    }
  }
  return std::move(builder).build();
}

Automaton cerny_automaton(int states) {
  NextStates rows;
  for (int state = 0; state < states; ++state) rows.push_back({(state + 1) % states, std::max(state, 1)});
  return automaton_of_rows(rows);
}

std::set<StateId> ends_of_word(const Automaton& machine, const Word& word) {
  std::set<StateId> states(machine.states().begin(), machine.states().end());
  for (const Letter letter : word) {
    std::set<StateId> next;
    for (const StateId state : states) {
      for (const EdgeId edge : machine.edges_reading(state, letter)) next.insert(machine.target(edge));
    }
    states = next;
  }
  return states;
}

std::optional<std::size_t> shortest_reset_by_trial(const Automaton& machine, std::size_t longest) {
  for (std::size_t length = 0; length <= longest; ++length) {
    for (unsigned bits = 0; bits < 1U << length; ++bits) {
      Word word;
      for (std::size_t at = 0; at < length; ++at) word.push_back(bits >> at & 1);
      if (ends_of_word(machine, word).size() == 1) return length;
    }
  }
  return std::nullopt;
}

}  // namespace

TEST_CASE("the Cerny automaton of n states needs (n - 1)^2 letters") {
  for (int states = 2; states <= 10; ++states) {
    const Automaton machine = cerny_automaton(states);
    const auto found = synchronize(machine);
    REQUIRE(found);
    CHECK(found->word.size() == (states - 1) * (states - 1));
    CHECK(found->is_shortest());
    CHECK(ends_of_word(machine, found->word) == std::set{found->state});
  }
}

TEST_CASE("past its budget, synchronize gives a greedy word and a bound") {
  const Automaton machine = cerny_automaton(40);
  const auto found = synchronize(machine, {.targets = {StateId{7}}, .budget = {10'000}});
  REQUIRE(found);
  CHECK_FALSE(found->is_shortest());
  CHECK(found->lower_bound > 1);
  CHECK(found->lower_bound <= 39 * 39);
  CHECK(ends_of_word(machine, found->word) == std::set{StateId{7}});
}

TEST_CASE("synchronize equals trying every word, also where edges are missing") {
  std::mt19937 random(6);
  for (int round = 0; round < 300; ++round) {
    NextStates rows(1 + random() % 4);
    for (auto& row : rows) {
      for (int letter = 0; letter < 2; ++letter)
        row.push_back(random() % 6 == 0 ? -1 : static_cast<int>(random() % rows.size()));
    }
    const Automaton machine = automaton_of_rows(rows);
    const auto found = synchronize(machine);
    CHECK((found ? std::optional(found->word.size()) : std::nullopt) == shortest_reset_by_trial(machine, 10));
    if (found) CHECK(ends_of_word(machine, found->word) == std::set{found->state});
  }
}

TEST_CASE("synchronize says why not") {
  CHECK(describe(synchronize(automaton_of_rows({{1, 0}, {0, 1}})).witness()) ==
        "no word brings states 0 and 1 together");
  CHECK(describe(synchronize(automaton_of_rows({{1, 1}, {1, 1}}), {.targets = {StateId{0}}}).witness()) ==
        "no target can be reached from state 1");
  CHECK_THROWS_AS((void)synchronize(Automaton()), PropertyError);
  CHECK_THROWS_AS((void)synchronize(automaton_of_rows({{0, -1}, {1, 1}, {2, 2}}), {.budget = {0}}),
                  BudgetError);
}

TEST_CASE("road colouring synchronizes every graph that it does not refuse with a true witness") {
  std::mt19937 random(7);
  int coloured = 0;
  for (int round = 0; round < 4000; ++round) {
    // Letters that permute the states are the hard case: no word merges anything.
    NextStates rows(1 + random() % 12);
    for (int letter = 0; letter < (round % 5 == 0 ? 3 : 2); ++letter) {
      std::vector<int> targets(rows.size());
      std::iota(targets.begin(), targets.end(), 0);
      std::ranges::shuffle(targets, random);
      for (std::size_t state = 0; state < rows.size(); ++state)
        rows[state].push_back(targets[round % 2 == 0 ? state : random() % rows.size()]);
    }
    const Automaton graph = automaton_of_rows(rows);
    const auto result = road_colour(graph);
    if (!result) {
      const auto& [kind, groups] = result.witness();
      const std::size_t shift = kind == ColouringObstacle::Kind::periodic ? 1 : 0;
      for (std::size_t at = 0; at < groups.size(); ++at) {
        for (const EdgeId edge : graph.edges_from(groups[at][0]))
          CHECK(std::ranges::count(groups[(at + shift) % groups.size()], graph.target(edge)) == 1);
      }
      continue;
    }
    ++coloured;
    CHECK(synchronize(*result, {.budget = {0}}));
    for (const StateId state : graph.states()) {
      std::vector<int> targets;
      for (const EdgeId edge : result->edges_from(state))
        targets.push_back(static_cast<int>(index_of(result->target(edge))));
      CHECK(std::ranges::is_permutation(targets, rows[index_of(state)]));
    }
  }
  CHECK(coloured > 3000);
}

TEST_CASE("a large graph is coloured and synchronized without its pair graph") {
  constexpr int states = 1 << 15;
  NextStates shift;
  for (int state = 0; state < states; ++state) {
    shift.push_back({2 * state % states, 2 * state % states + 1});
  }
  const Automaton machine = automaton_of_rows(shift);
  const auto found = synchronize(machine, {.budget = {0}}, {.states = 10'000});
  REQUIRE(found);
  CHECK(found->word.size() == 15);
  CHECK(ends_of_word(machine, found->word) == std::set{found->state});
  CHECK(synchronize(*road_colour(machine), {.budget = {0}}, {.states = 10'000}));
}

TEST_CASE("road colouring says why not") {
  CHECK(describe(road_colour(automaton_of_rows({{1, 2}, {0, 0}, {0, 0}})).witness()) ==
        "the graph has period 2: every path goes round from {0} to {1, 2} to {0}");
  CHECK(describe(road_colour(automaton_of_rows({{1, 0}, {0, -1}})).witness()) ==
        "states 0 and 1 have different numbers of edges");
  CHECK(describe(road_colour(automaton_of_rows({{0, 0}, {1, 1}})).witness()) ==
        "no edge leaves the states {0}, nor {1}");
}

}  // namespace codomata
