#include <map>

#include <doctest/doctest.h>

#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/detail/paths.hpp>

#include "support/brute_force.hpp"

namespace codomata::testing {
namespace {

using Distances = std::map<StateId, std::size_t>;

// From state 0, by Bellman and Ford.
Distances distances_by_relaxing(const Transducer& machine, const auto& length) {
  Distances distances{{StateId{0}, 0}};
  for (std::uint32_t round = 0; round < machine.state_count(); ++round) {
    for (const EdgeId edge : machine.edges()) {
      if (!distances.contains(machine.source(edge))) continue;
      const std::size_t through = distances[machine.source(edge)] + length(edge);
      std::size_t& best = distances.try_emplace(machine.target(edge), through).first->second;
      best = std::min(best, through);
    }
  }
  return distances;
}

// None unless the edges follow each other from state 0.
std::optional<StateId> end_of_path(const Transducer& machine, const Path& path) {
  StateId state{0};
  for (const EdgeId edge : path) {
    if (machine.source(edge) != state) return std::nullopt;
    state = machine.target(edge);
  }
  return state;
}

// Goes along 0, 1, 2, ... as words of `width` letters until it is stopped, and returns how many it visited.
template <class Stop>
std::uint32_t nodes_before(LazySearch<WordView> search, std::size_t width, const char* message) {
  const auto run = [&] {
    for (search.start(Word(width, 0)); search.next();) search.reach(Word(width, search.size()));
  };
  CHECK_THROWS_WITH_AS(run(), message, Stop);
  return search.current() + 1;
}

}  // namespace

TEST_CASE("a lazy search meets each state once, nearest first, by a path with the fewest edges") {
  Random random(1);
  for (int turn = 0; turn < 300; ++turn) {
    const Transducer machine = random_machine(random, {.states = 12, .edges = 24});
    LazySearch<StateId, EdgeId> search({}, "the test");
    Distances found;
    std::size_t last = 0;
    for (search.start(StateId{0}); search.next();) {
      CHECK(search.current() == found.size());
      CHECK(end_of_path(machine, search.path()) == search.node());
      CHECK(search.path().size() >= last);
      found[search.node()] = last = search.path().size();
      for (const EdgeId edge : machine.edges_from(search.node())) {
        const std::uint32_t before = search.size();
        const auto [number, is_new] = search.reach(machine.target(edge), edge);
        CHECK(search[number] == machine.target(edge));
        CHECK(is_new == (number == before));
      }
    }
    CHECK(found == distances_by_relaxing(machine, [](EdgeId) { return std::size_t{1}; }));
  }
}

TEST_CASE("a lazy search with costs visits each state once, cheapest first, by a cheapest path") {
  Random random(2);
  for (int turn = 0; turn < 300; ++turn) {
    const Transducer machine = random_machine(random, {.states = 12, .edges = 36, .longest_output = 6});
    const auto length = [&](EdgeId edge) { return machine.output(edge).size(); };
    LazySearch<StateId, EdgeId, std::size_t> search({}, "the test");
    Distances found;
    std::size_t last = 0;
    for (search.start(StateId{0}); search.next(); last = search.cost()) {
      CHECK(found.emplace(search.node(), search.cost()).second);
      CHECK(search.cost() >= last);
      CHECK(end_of_path(machine, search.path()) == search.node());
      CHECK(output_of(machine, search.path()).size() == search.cost());
      for (const EdgeId edge : machine.edges_from(search.node()))
        search.reach(machine.target(edge), edge, search.cost() + length(edge));
    }
    CHECK(found == distances_by_relaxing(machine, length));
  }
}

TEST_CASE("a lazy search of an endless graph ends at its limits and its budget") {
  CHECK(nodes_before<LimitError>({{.states = 10}, "the line"}, 1,
                                 "the line needs more than 10 states, the states limit") == 10);
  CHECK(nodes_before<LimitError>({{.memory = 100}, "the line"}, 5,
                                 "the line needs more than 100 bytes, the memory limit") == 5);
  Budget budget{100};  // a node of two letters takes ten steps
  CHECK(nodes_before<BudgetError>({{}, "the line", &budget}, 2, "the line is unfinished") == 10);
  CHECK(budget.steps == 0);
}

TEST_CASE("for_each_path visits paths in dictionary order, and stops when told") {
  Random random(3);
  for (int turn = 0; turn < 200; ++turn) {
    const Transducer machine = random_machine(random, {.states = 3, .edges = 6});
    std::set<Path> all;
    for (const Word& edges : all_words_up_to(3, machine.edge_count())) {
      Path path(edges.size());
      std::ranges::transform(edges, path.begin(), edge_at);
      if (!path.empty() && end_of_path(machine, path)) all.insert(path);
    }
    const std::size_t most = random.between(1, 30);
    std::vector<Path> visited;
    const bool is_complete = for_each_path(machine, StateId{0}, [&](const Path& path) {
      visited.push_back(path);
      if (visited.size() == most) return Onward::stop;
      return path.size() < 3 ? Onward::extend : Onward::turn_back;
    });
    std::vector<Path> expected(all.begin(), all.end());
    expected.resize(std::min(most, all.size()));
    CHECK(visited == expected);
    CHECK(is_complete == (all.size() < most));
  }
}

}  // namespace codomata::testing
