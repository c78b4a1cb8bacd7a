#include <algorithm>
#include <map>
#include <utility>

#include <doctest/doctest.h>
#include <fmt/core.h>

#include <codomata/automata/att.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/locality.hpp>

#include "support/loose_machines.hpp"
#include "support/set_comparisons.hpp"

namespace codomata::testing {
namespace {

// The successful paths of up to 16 edges that read `input`, or 2 if there are more.
int paths_reading(const Transducer& machine, WordView input) {
  std::map<std::pair<StateId, std::size_t>, int> places{{{state_at(0), 0}, 1}};
  int total = 0;
  for (int length = 0; length <= 16; ++length) {
    for (const auto& [place, count] : std::exchange(places, {})) {
      const auto [state, read] = place;
      if (read == input.size() && machine.is_final(state)) total += count;
      for (const EdgeId edge : machine.edges_from(state)) {
        if (!starts_with(input.subspan(read), machine.input(edge))) continue;
        int& next = places[{machine.target(edge), read + machine.input(edge).size()}];
        next = std::min(2, next + count);
      }
    }
  }
  return std::min(total, 2);
}

// A path for each number below 2000, in four digits, and then `more`.
Transducer word_list(const std::string& more) {
  std::string text;
  for (int word = 0; word < 2000; ++word) {
    const std::string digits = fmt::format("{:04}", word);
    const int state = 1 + 4 * word;
    text += fmt::format("0 {} {} w{}\n", state, digits[0], word);
    for (int at = 1; at < 4; ++at)
      text += fmt::format("{} {} {} <eps>\n", state + at - 1, state + at, digits[at]);
    text += fmt::format("{}\n", state + 3);
  }
  return read_att({"words", text + more});
}

}  // namespace

TEST_CASE("the questions count the paths that read nothing") {
  std::mt19937 random(5);
  SetComparisons same;
  for (int round = 0; round < 600; ++round) {
    const Transducer machine =
        loose_machine(random, {.states = 3, .edges = 4, .longest_output = 1, .empty_inputs_in_ten = 4});
    const auto ambiguity = find_ambiguity(machine);
    const auto clash = find_two_outputs(machine);
    const Behaviour pairs = behaviour(machine, 3, 8);
    std::set<std::string> inputs;
    for (const auto& [input, output] : pairs) {
      if (!inputs.insert(input).second) continue;
      if (ambiguity && input.size() >= ambiguity->input.size()) continue;
      CHECK(paths_reading(machine, machine.input_alphabet().parse(input)) == 1);
    }
    if (ambiguity) CHECK(paths_reading(machine, ambiguity->input) == 2);
    if (!clash) {
      CHECK(inputs.size() == pairs.size());
      if (const auto sequential = determinize(machine)) CHECK(same(behaviour(*sequential, 3, 8), pairs));
      continue;
    }
    CHECK(!determinize(machine));
    CHECK(clash->outputs[0] != clash->outputs[1]);
    for (const Word& output : clash->outputs) {
      CHECK(behaviour(machine, clash->input.size(), output.size())
                .contains(
                    {machine.input_alphabet().spell(clash->input), machine.output_alphabet().spell(output)}));
    }
  }
}

TEST_CASE("a shift register is local, without its pair graph") {
  std::string text;
  for (int edge = 0; edge < 2048; ++edge) text += fmt::format("{} {} {}\n", edge / 2, edge % 1024, edge % 2);
  CHECK(*locality(read_att({"register", text}), {.states = 2000}) == Window{10, 0});
}

TEST_CASE("a list of words is judged without its pair graph") {
  const Limits limits{.states = 20'000};
  CHECK(!find_ambiguity(word_list(""), limits));
  CHECK(!find_sequential_obstacle(word_list(""), limits));
  const Transducer homograph =
      word_list("0 9001 1 other\n9001 9002 2 <eps>\n9002 9003 3 <eps>\n9003 4 4 <eps>\n");
  CHECK(describe(homograph, find_ambiguity(homograph, limits).value()) ==
        "'1234' gives both 'other' and 'w1234'");
  CHECK(describe(homograph, determinize(homograph, limits).witness()) ==
        "'1234' gives both 'other' and 'w1234'");
}

}  // namespace codomata::testing
