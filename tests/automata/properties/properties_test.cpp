#include <algorithm>
#include <map>

#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/locality.hpp>
#include <codomata/automata/trim.hpp>

#include "support/brute_force.hpp"
#include "support/set_comparisons.hpp"

namespace codomata::testing {

TEST_CASE("ambiguity and functionality agree with brute force") {
  Random random(1);
  for (int round = 0; round < 600; ++round) {
    const Transducer machine = random_machine(random, {.edges = 5, .longest_output = 1});
    std::optional<std::size_t> shortest;
    bool has_two_outputs = false;
    for (const Word& input : all_words_up_to(7)) {
      const auto outputs = outputs_by_brute_force(machine, input);
      if (outputs.size() < 2) continue;
      if (!shortest) shortest = input.size();
      has_two_outputs = has_two_outputs || *outputs.begin() != *outputs.rbegin();
    }
    const auto ambiguity = find_ambiguity(machine);
    CHECK((ambiguity ? std::optional(ambiguity->input.size()) : std::nullopt) == shortest);
    const auto two = find_two_outputs(machine);
    if (has_two_outputs) CHECK(two);
    if (!two) continue;
    CHECK(two->outputs[0] != two->outputs[1]);
    for (const Word& output : two->outputs)
      CHECK(outputs_by_brute_force(machine, two->input).contains(output));
  }
}

namespace {

// The letters of the two outputs beyond their common prefix, after `turns` turns of the loop.
std::size_t distance_after(const DivergingLoop& witness, int turns) {
  std::array<Word, 2> outputs = witness.prefix_outputs;
  for (int turn = 0; turn < turns; ++turn) {
    for (const std::size_t side : {0U, 1U}) append(outputs.at(side), witness.loop_outputs.at(side));
  }
  return outputs[0].size() + outputs[1].size() - 2 * common_prefix_length(outputs[0], outputs[1]);
}

}  // namespace

TEST_CASE("determinization gives an equivalent sequential machine, or outputs that drift apart") {
  Random random(2);
  SetComparisons same;
  int loops = 0;
  int constructions = 0;
  for (int round = 0; round < 4000; ++round) {
    const Transducer machine = random_machine(random, {.states = 4, .edges = 7, .longest_output = 1});
    const auto sequential = determinize(machine);
    CHECK(static_cast<bool>(sequential) == !find_sequential_obstacle(machine));
    if (sequential && !trim(machine).is_deterministic()) {
      ++constructions;
      CHECK(sequential->is_deterministic());
      CHECK(same(relation_up_to(*sequential, 6), relation_up_to(machine, 6)));
    } else if (const auto* loop = sequential ? nullptr : std::get_if<DivergingLoop>(&sequential.witness())) {
      ++loops;
      CHECK(distance_after(*loop, 100) >= 50);
    }
  }
  CHECK(loops > 20);
  CHECK(constructions > 100);
}

TEST_CASE("the cyclic shift of Béal et al., Example 12.19, determinizes to two states") {
  const Alphabet letters = Alphabet::of_characters("ab");
  TransducerBuilder builder(letters, letters);
  const StateId start = builder.add_state();
  const StateId inside = builder.add_state();
  const StateId end = builder.add_state();
  builder.set_initial(start);
  builder.set_final(end);
  builder.add_edge(start, inside, Letter{0});
  builder.add_edge(start, end, Letter{0}, Letter{0});
  for (const Letter letter : {0U, 1U}) {
    builder.add_edge(inside, inside, letter, letter);
    builder.add_edge(inside, end, letter, Word{letter, 0});
  }
  const Transducer shift = *determinize(std::move(builder).build());
  CHECK(shift.state_count() == 2);
  CHECK(outputs_by_brute_force(shift, letters.parse("abb")) == std::multiset<Word>{letters.parse("bba")});
}

namespace {

// Whether all paths of `length` edges that read one input agree on `trait`.
bool paths_agree(const Transducer& machine, std::size_t length,
                 const std::invocable<StateId, Path> auto& trait) {
  std::vector<std::pair<StateId, Path>> paths;
  for (const StateId state : machine.states()) paths.emplace_back(state, Path());
  std::map<Word, Word> traits;
  while (!paths.empty()) {
    const auto [start, path] = paths.back();
    paths.pop_back();
    if (path.size() == length) {
      if (traits.emplace(input_of(machine, path), trait(start, path)).first->second != trait(start, path))
        return false;
      continue;
    }
    for (const EdgeId edge : machine.edges_from(path.empty() ? start : machine.target(path.back()))) {
      paths.emplace_back(start, path).second.push_back(edge);
    }
  }
  return true;
}

void check_least_window(const Outcome<Window, EndlessDoubt>& found,
                        const std::predicate<Window> auto& serves) {
  constexpr std::size_t widest = 5;
  for (std::size_t sum = 0; sum <= widest; ++sum) {
    for (std::size_t anticipation = 0; anticipation <= sum; ++anticipation) {
      if (!serves(Window{sum - anticipation, anticipation})) continue;
      REQUIRE(found);
      CHECK(*found == Window{sum - anticipation, anticipation});
      return;
    }
  }
  CHECK((!found || found->memory + found->anticipation > widest));
}

}  // namespace

TEST_CASE("the least windows agree with brute force") {
  Random random(3);
  for (int round = 0; round < 400; ++round) {
    const Transducer machine = random_machine(random, {.states = 4, .edges = 5, .longest_output = 1});
    check_least_window(locality(machine), [&](Window window) {
      return paths_agree(machine, window.memory + window.anticipation, [&](StateId start, const Path& path) {
        return Word{index_of(window.memory == 0 ? start : machine.target(path[window.memory - 1]))};
      });
    });
    check_least_window(sliding_window(machine), [&](Window window) {
      return paths_agree(
          machine, window.memory + 1 + window.anticipation,
          [&](StateId /*start*/, const Path& path) { return to_word(machine.output(path[window.memory])); });
    });
  }
}

}  // namespace codomata::testing
