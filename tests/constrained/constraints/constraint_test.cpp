
#include <bitset>
#include <set>

#include <doctest/doctest.h>

#include <codomata/automata/att.hpp>
#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/load_constraint.hpp>

#include "support/command.hpp"
#include "support/scans.hpp"

namespace codomata {
namespace {

bool spells(const Constraint& constraint, const std::string& text) {
  const Automaton& graph = constraint.graph();
  std::vector<StateId> states(graph.states().begin(), graph.states().end());
  for (const Letter letter : constraint.channel().parse(text)) {
    std::vector<StateId> next;
    for (const StateId state : states) {
      for (const EdgeId edge : graph.edges_reading(state, letter)) next.push_back(graph.target(edge));
    }
    states = next;
  }
  return !states.empty();
}

void check_all_words(const std::string& spec, std::size_t length, const testing::Scan& scan) {
  CAPTURE(spec);
  const Constraint constraint = load_constraint(spec);
  std::vector<std::string> words{""};
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string word = words[at];
    if (spells(constraint, word) != scan(word)) FAIL("they differ on " << word);
    if (word.size() == length || !scan(word)) continue;
    for (const std::string& letter : constraint.channel().names()) words.push_back(word + letter);
  }
  CHECK(words.back().size() == length);
}

// The different sets of 8 bits that may follow 8 allowed bits.
std::size_t count_futures(const testing::Scan& scan) {
  const auto bits = [](unsigned byte) { return std::bitset<8>(byte).to_string(); };
  std::set<std::vector<bool>> futures;
  for (unsigned past = 0; past < 256; ++past) {
    if (!scan(bits(past))) continue;
    std::vector<bool> future(256);
    for (unsigned next = 0; next < 256; ++next) future[next] = scan(bits(past) + bits(next));
    futures.insert(future);
  }
  return futures.size();
}

Constraint of_att(const std::string& text) { return {read_att({"graph.att", text}), "graph.att"}; }

std::string complaint_about(const std::string& spec) {
  try {
    return "it reads as " + load_constraint(spec).name();
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace

TEST_CASE("each form of constraint allows the words that its definition does") {
  check_all_words("rll:2,7", 14, testing::rll_scan(2, 7));
  check_all_words("rll:0,1", 10, testing::rll_scan(0, 1));
  check_all_words("rll:3,inf", 12, testing::rll_scan(3, 99));
  check_all_words("rll:3,3", 12, testing::rll_scan(3, 3));
  check_all_words("mtr:2,3", 10, testing::forbidding_scan({"111", "0000"}));
  check_all_words("mtr:1,inf", 10, testing::forbidding_scan({"11"}));
  check_all_words("gi:3,2", 11, testing::gi_scan(3, 2));
  check_all_words("gi:2,4", 12, testing::gi_scan(2, 4));
  check_all_words("rds:4", 10, testing::rds_scan(4));
  check_all_words("homopolymer:2", 5, testing::forbidding_scan({"AAA", "CCC", "GGG", "TTT"}));
  check_all_words("forbid:11,0000", 12, testing::rll_scan(1, 3));
  check_all_words("forbid:GC+homopolymer:1", 5, testing::forbidding_scan({"AA", "CC", "GG", "TT", "GC"}));
  check_all_words("alphabet:xyz+forbid:xx+forbid:yzy", 6, testing::forbidding_scan({"xx", "yzy"}));
  check_all_words("rll:1,9+rll:0,4", 12, testing::rll_scan(1, 4));
  check_all_words("rds:7+rds:4", 10, testing::rds_scan(4));
}

TEST_CASE("a constraint is reduced to its Shannon cover") {
  CHECK(rll(2, 7).graph().state_count() == 8);
  CHECK(load_constraint("forbid:11,101,00000000").graph().state_count() == 8);
  CHECK(homopolymer(3).graph().state_count() == 12);
  CHECK(gi(4, 4).graph().state_count() == count_futures(testing::gi_scan(4, 4)));
  // The product has a component for each offset of one sum against the other.
  CHECK(load_constraint("rds:5+rds:4").graph().state_count() == 4);
  // The even shift, from a graph with a choice, a dead end and a state that nothing enters.
  const Constraint even = of_att("0 0 1\n0 1 0\n0 2 0\n1 0 0\n2 0 0\n0 3 1\n4 0 0\n");
  CHECK(even.graph().state_count() == 2);
  CHECK(is_irreducible(even));
  CHECK(!is_finite_type(even));
}

TEST_CASE("a reducible constraint keeps its components, and the best gives the capacity") {
  const Constraint steps = load_constraint("alphabet:012+forbid:20,21");
  CHECK(!is_irreducible(steps));
  CHECK(capacity(steps) == doctest::Approx(1));
  CHECK(constraint_memory(steps) == 1);
  CHECK(spells(steps, "0110222"));
  // At most one 1: no finite list of words forbids a second.
  CHECK(!is_finite_type(of_att("0 0 0\n0 1 1\n1 1 0\n")));
}

TEST_CASE("the memory of a constraint is one less than its longest forbidden word") {
  CHECK(constraint_memory(rll(2, 7)) == 7);
  CHECK(constraint_memory(rll(2, unbounded)) == 2);
  CHECK(constraint_memory(homopolymer(3)) == 3);
  CHECK(constraint_memory(load_constraint("alphabet:abc")) == 0);
  CHECK(!is_finite_type(rds(3)));
}

TEST_CASE("an AT&T file is a constraint, alone or joined") {
  const testing::Scratch scratch;
  const std::string path = scratch.write("golden.att", "0 0 0\n0 1 1\n1 0 0\n0\n");
  check_all_words(path, 8, testing::forbidding_scan({"11"}));
  check_all_words(path + "+rll:0,3", 10, testing::rll_scan(1, 3));
}

TEST_CASE("a bad constraint is refused with its cause") {
  using testing::contains;
  CHECK(contains(complaint_about("rll:7,2"), "D is above K"));
  for (const char* empty : {"", "forbid:0,1", "rds:1", "homopolymer:0", "mtr:0,3", "rll:3,5+rll:0,2"}) {
    CHECK(contains(complaint_about(empty), "is empty"));
  }
  CHECK(contains(complaint_about("rll:2"), "rll:D,K"));
  CHECK(contains(complaint_about("forbid:"), "forbid:WORD"));
  CHECK(contains(complaint_about("rll:1,3+"), "empty part"));
  CHECK(contains(complaint_about("rll:-1,3"), "'-1'"));
  CHECK(contains(complaint_about("homopolimer:3"), "did you mean 'homopolymer'"));
  CHECK(contains(complaint_about("rll:1,3+homopolymer:2"), "no letter in common"));
  CHECK(contains(complaint_about("rll:1,3+forbid:2"), "forbid:2"));
  for (const char* huge :
       {"rll:0,99999999999", "rll:0,18446744073709551615", "gi:4,18446744073709551615", "gi:4,4294967295",
        "mtr:18446744073709551615,2", "rds:99999999999", "rds:9000+rds:9001"}) {
    CHECK_THROWS_AS((void)load_constraint(huge), LimitError);
  }
}

}  // namespace codomata
