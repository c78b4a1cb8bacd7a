#include <algorithm>
#include <map>

#include <doctest/doctest.h>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/apply.hpp>
#include <codomata/automata/att.hpp>
#include <codomata/automata/complement.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/intersect.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/rational.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/trim.hpp>

#include "support/loose_machines.hpp"
#include "support/set_comparisons.hpp"

namespace codomata::testing {
namespace {

Behaviour short_behaviour(const Transducer& machine) { return behaviour(machine, 4, 4); }

Transducer machine_with_short_paths(std::mt19937& random, const LooseShape& shape) {
  while (true) {
    Transducer machine = loose_machine(random, shape);
    if (behaviour(machine, 2, 3).size() >= 3) return machine;
  }
}

Behaviour product(const Behaviour& heads, const Behaviour& tails) {
  Behaviour pairs;
  for (const auto& [input, output] : heads) {
    for (const auto& [more_input, more_output] : tails) {
      if (input.size() + more_input.size() > 4 || output.size() + more_output.size() > 4) continue;
      pairs.emplace(input + more_input, output + more_output);
    }
  }
  return pairs;
}

// How many different functions remain after each input, but for a common beginning of their outputs.
std::size_t residual_count(const Transducer& machine) {
  std::map<std::string, Behaviour> residuals;
  for (const auto& [input, output] : behaviour(machine, 10, 100)) {
    for (std::size_t cut = 0; cut <= std::min<std::size_t>(input.size(), 3); ++cut) {
      if (input.size() - cut <= 7) residuals[input.substr(0, cut)].emplace(input.substr(cut), output);
    }
  }
  std::set<Behaviour> distinct;
  for (const auto& [prefix, pairs] : residuals) {
    std::string common = pairs.begin()->second;
    for (const auto& pair : pairs) common.erase(std::ranges::mismatch(common, pair.second).in1, common.end());
    Behaviour rest;
    for (const auto& [input, output] : pairs) rest.emplace(input, output.substr(common.size()));
    distinct.insert(rest);
  }
  return distinct.size();
}

}  // namespace

TEST_CASE("union, concatenation, star and the changes of form agree with brute force") {
  std::mt19937 random(1);
  SetComparisons same;
  for (int round = 0; round < 200; ++round) {
    const Transducer first = loose_machine(random, {});
    const Transducer second = loose_machine(random, {.inputs = "cb", .outputs = "bx"});
    const Behaviour own = short_behaviour(first);
    Behaviour either = short_behaviour(second);
    CHECK(same(short_behaviour(concatenate(first, second)), product(own, either)));
    either.insert(own.begin(), own.end());
    CHECK(same(short_behaviour(unite(first, second)), either));
    Behaviour repeated{{"", ""}};
    for (int times = 0; times < 8; ++times) repeated.merge(product(repeated, own));
    CHECK(same(short_behaviour(star(first)), repeated));
    CHECK(same(short_behaviour(remove_epsilon(first)), own));
    CHECK(same(short_behaviour(spell_out(first)), own));
    CHECK(same(short_behaviour(join_chains(spell_out(first), Chains::all)), own));
    CHECK(same(short_behaviour(join_chains(spell_out(first), Chains::writing)), own));
  }
}

TEST_CASE("composition and apply take loops that read nothing") {
  std::mt19937 random(2);
  SetComparisons same;
  for (int round = 0; round < 300; ++round) {
    const Transducer first = machine_with_short_paths(random, {.edges = 10, .empty_inputs_in_ten = 0});
    const Transducer second =
        machine_with_short_paths(random, {.edges = 10, .inputs = "ba", .empty_inputs_in_ten = 3});
    std::multimap<std::string, std::string> images;
    for (const auto& pair : behaviour(second, 6, 3)) images.insert(pair);
    Behaviour expected;
    for (const auto& [input, middle] : behaviour(first, 2, 6)) {
      for (auto [at, end] = images.equal_range(middle); at != end; ++at) expected.emplace(input, at->second);
    }
    const Transducer both = compose(first, second);
    CHECK(same(behaviour(both, 2, 3), expected));
    if (!find_ambiguity(first) && !find_ambiguity(second)) CHECK(!find_ambiguity(both));

    std::vector<std::string> outputs;
    for (auto [at, end] = images.equal_range("ab"); at != end; ++at) outputs.push_back(at->second);
    std::ranges::stable_sort(outputs, {}, &std::string::size);
    const std::vector<Word> found = apply(second, second.input_alphabet().parse("ab"), 3);
    REQUIRE(found.size() >= std::min<std::size_t>(outputs.size(), 3));
    for (std::size_t at = 0; at < found.size(); ++at) {
      CHECK((at < outputs.size() ? second.output_alphabet().spell(found[at]) == outputs[at]
                                 : found[at].size() > 3));
    }
  }
}

TEST_CASE("intersection, complement and equivalence of automata agree with brute force") {
  std::mt19937 random(3);
  SetComparisons same;
  for (int round = 0; round < 300; ++round) {
    const Automaton first = loose_machine(random, {.states = 3, .outputs = ""});
    const Automaton second = loose_machine(random, {.states = 3, .inputs = "ba", .outputs = ""});
    const Behaviour left = behaviour(first, 6, 0);
    const Behaviour right = behaviour(second, 6, 0);
    Behaviour common;
    std::ranges::set_intersection(left, right, std::inserter(common, common.end()));
    CHECK(same(behaviour(intersect(first, second), 6, 0), common));
    Behaviour all = behaviour(complement(first), 6, 0);
    CHECK(all.size() + left.size() == 127);
    all.insert(left.begin(), left.end());
    CHECK(all.size() == 127);

    CHECK(!find_difference(first, complement(complement(first))));
    const auto difference = find_difference(first, second);
    CHECK(difference.has_value() == (left != right));
    if (!difference) continue;
    const std::size_t length = difference->input.size();
    CHECK(difference->outputs[0].has_value() == left.contains({difference->input, ""}));
    CHECK(difference->outputs[0].has_value() != right.contains({difference->input, ""}));
    Behaviour either;
    std::ranges::set_symmetric_difference(left, right, std::inserter(either, either.end()));
    REQUIRE_FALSE(either.empty());
    for (const auto& pair : either) CHECK(pair.first.size() >= length);
  }
}

TEST_CASE("minimize leaves a state for each residual function, and at most one to start in") {
  std::mt19937 random(4);
  SetComparisons same;
  for (int round = 0; round < 300; ++round) {
    const Transducer machine = loose_machine(
        random,
        {.edges = 9, .outputs = round % 2 == 0 ? "x" : "xy", .longest_output = 1, .is_deterministic = true});
    const Transducer least = minimize(machine);
    CHECK(same(behaviour(least, 6, 100), behaviour(machine, 6, 100)));
    CHECK(!find_difference(least, machine));
    CHECK(least.state_count() <= trim(machine).state_count());
    CHECK(least.state_count() - residual_count(machine) <= 1);
  }
  const Transducer late = read_att({"m", "0 1 a <eps>\n0 2 b x\n1 3 c x\n2 3 c <eps>\n3\n"});
  CHECK(minimize(late).state_count() == 3);
}

TEST_CASE("transducers that differ only in an output") {
  const Transducer copy = read_att({"m", "0 0 a a\n0 0 b b\n0\n"});
  const Transducer other = read_att({"m", "0 0 a a\n0 0 b c\n0\n"});
  CHECK(describe(find_difference(copy, other).value()) == "for 'b' the first writes 'b' and the second 'c'");
  CHECK_THROWS_WITH((void)find_difference(copy, unite(copy, other)), doctest::Contains("only functional"));
}

}  // namespace codomata::testing
