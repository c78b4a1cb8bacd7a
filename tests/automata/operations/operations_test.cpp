#include <regex>

#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/cover.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/power.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/regex.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/trim.hpp>

#include "support/brute_force.hpp"
#include "support/set_comparisons.hpp"

namespace codomata::testing {

TEST_CASE("trim, the literal form and the covering keep the relation") {
  Random random(1);
  SetComparisons same;
  for (int round = 0; round < 300; ++round) {
    const Transducer machine =
        random_machine(random, {.states = 4, .edges = 8, .shortest_input = 0, .longest_input = 3});
    CHECK(same(relation_up_to(trim(machine), 5), relation_up_to(machine, 5)));
    CHECK(literal_form(machine).is_literal());
    CHECK(same(relation_up_to(literal_form(machine), 5), relation_up_to(machine, 5)));
    CHECK(same(relation_up_to(cover(machine).machine, 5), relation_up_to(machine, 5)));
  }
}

TEST_CASE("reverse mirrors the relation, and invert exchanges its sides") {
  Random random(2);
  SetComparisons same;
  for (int round = 0; round < 200; ++round) {
    const Transducer machine = random_machine(random, {.longest_input = 2});
    const Transducer mirror = reverse(machine);
    CHECK(same(relation_up_to(invert(invert(machine)), 5), relation_up_to(machine, 5)));
    PathLabels expected;
    for (const auto& [input, output] : paths_up_to(machine, 5))
      expected.emplace(reversed(input), reversed(output));
    CHECK(same(paths_up_to(mirror, 5), expected));
  }
}

TEST_CASE("a power has the paths whose length is a multiple of the exponent") {
  Random random(3);
  SetComparisons same;
  for (int round = 0; round < 100; ++round) {
    const Transducer machine = random_machine(random, {});
    PathLabels expected = paths_up_to(machine, 6);
    std::erase_if(expected, [](const auto& path) { return path.first.size() % 3 != 0; });
    CHECK(same(paths_up_to(power(machine, 3), 6), expected));
  }
  CHECK_THROWS_AS((void)power(compile_regex("[01]*"), 1000), LimitError);
}

TEST_CASE("a composition runs one machine on the output of the other") {
  Random random(4);
  SetComparisons same;
  for (int round = 0; round < 200; ++round) {
    const Transducer first = random_machine(random, {.shortest_input = 0});
    Transducer second;
    while (relation_up_to(second, 2).size() < 3) second = random_machine(random, {.longest_input = 2});
    Relation expected;
    for (const auto& [input, middle] : relation_up_to(first, 4)) {
      for (const Word& output : outputs_by_brute_force(second, middle)) expected.emplace(input, output);
    }
    CHECK(same(relation_up_to(compose(first, second), 4), expected));
  }
}

TEST_CASE("minimization agrees with Brzozowski's double reversal") {
  Random random(5);
  SetComparisons same;
  for (int round = 0; round < 300; ++round) {
    const Automaton machine = project(random_machine(random, {.states = 6, .edges = 13}), Side::input);
    const Automaton minimal = minimize(subset_construction(machine).automaton);
    CHECK(minimal.is_deterministic());
    CHECK(same(relation_up_to(minimal, 6), relation_up_to(machine, 6)));
    const Automaton backward = subset_construction(reverse(trim(machine))).automaton;
    CHECK(minimal.state_count() == subset_construction(reverse(backward)).automaton.state_count());
  }
}

namespace {

std::string random_pattern(Random& random, int depth) {
  const std::array atoms{"0", "1", ".", "[^0]", "[0-1]"};
  const std::array repeats{"*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}"};
  const std::uint32_t choice = depth == 0 ? 0 : random.below(4);
  if (choice == 0) return atoms.at(random.below(atoms.size()));
  const std::string left = random_pattern(random, depth - 1);
  if (choice == 1) return "(" + left + ")" + repeats.at(random.below(repeats.size()));
  return left + (choice == 2 ? "|" : "") + random_pattern(random, depth - 1);
}

}  // namespace

TEST_CASE("regular expressions agree with std::regex") {
  Random random(6);
  SetComparisons same;
  for (int round = 0; round < 300; ++round) {
    const std::string pattern = random_pattern(random, 3);
    CAPTURE(pattern);
    const std::regex peer(pattern);
    PathLabels expected;
    for (const Word& word : all_words_up_to(5)) {
      if (std::regex_match(Alphabet::binary().spell(word), peer)) expected.emplace(word, Word());
    }
    CHECK(same(paths_up_to(compile_regex(pattern), 5), expected));
  }
  CHECK(compile_regex("(a|b)*a(a|b){7}").state_count() == 256);
}

TEST_CASE("bad regular expressions are refused, and huge ones meet a limit") {
  for (const char* pattern :
       {"(0", "0)", "*0", "0|+", "[01", "[]", "[1-0]", "0{2,1}", "0{x}", "0{1,2,3}", "0\\", "^0"}) {
    CAPTURE(pattern);
    CHECK_THROWS_AS((void)compile_regex(pattern), InputError);
  }
  CHECK_THROWS_AS((void)compile_regex("0{18446744073709551615}"), LimitError);
  CHECK_THROWS_AS((void)compile_regex("((0{100}){100}){10000}"), LimitError);
  CHECK_THROWS_AS((void)compile_regex(".*0.{30}", std::nullopt, {.states = 1000}), LimitError);
}

TEST_CASE("the builder refuses unknown states and letters") {
  TransducerBuilder builder(Alphabet::binary(), {});
  const StateId state = builder.add_state();
  CHECK_THROWS_AS(builder.add_edge(state, StateId{1}, Letter{0}), InputError);
  CHECK_THROWS_AS(builder.add_edge(state, state, Letter{2}), InputError);
  CHECK_THROWS_AS(builder.add_states(UINT64_MAX), LimitError);
}

}  // namespace codomata::testing
