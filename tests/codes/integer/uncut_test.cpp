// Verdicts on a family are about the family, and not about its graph of 64-bit values.
#include <map>

#include <doctest/doctest.h>

#include <codomata/automata/equivalent.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/regex.hpp>
#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/integer/lengths.hpp>
#include <codomata/codes/robust/series.hpp>
#include <codomata/codes/verdicts.hpp>

#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {

TEST_CASE("a regular family has the words of its definition, past any cut") {
  const std::map<std::string, std::string> definitions{
      {"semaphore:1", "0*1"},
      {"semaphore:01", "1*0+1"},
      {"semaphore:110", "(0|10)*11+0"},
      {"lbe", "0*10*1"},
      {"lbe-tables", "(11)*(0+10*1|10+1)"},
      {"gamma-radix:3", "(0...)*1(1..|01.|001)"},
      {"leb128", "0.{7}|(1.{7})+0(1.{6}|01.{5}|001.{4}|0001...|00001..|000001.|0000001)"},
      {"fibonacci", "(0|10)*11"},
      {"fibonacci-c2", "1(0+1)*"}};
  for (const auto& [name, pattern] : definitions) {
    INFO(std::string(name));
    const IntegerCode code = integer_code(name);
    const Automaton words = project(codeword_graph(code.code().uncut().value()), Side::input);
    CHECK_FALSE(find_difference(words, compile_regex(pattern, Alphabet::binary())));
    CHECK(IntegerCodec(code).notes().empty());
  }
  CHECK(check(integer_code("lbe").with_sign_bit().code()).is_complete());
  CHECK(length_distribution(integer_code("semaphore:01"), 300).back().count == "299");
}

TEST_CASE("the window of a family is that of its words") {
  const std::map<std::string, Window> windows{{"semaphore:110", {2, 0}}, {"semaphore:01", {1, 0}},
                                              {"capocelli:3", {3, 0}},   {"taboo:1", {0, 0}},
                                              {"fibonacci-c2", {0, 1}},  {"wang:2", {2, 0}}};
  for (const auto& [name, window] : windows) {
    INFO(std::string(name));
    CHECK(*check(integer_code(name).code()).window.value() == window);
  }
}

TEST_CASE("a family that is not regular has no window by its cut") {
  for (const char* name : {"gamma", "delta", "omega", "punctured-1", "goldbach-g0"})
    CHECK_FALSE(integer_code(name).code().uncut());
  IntegerGraph graph;
  const Subcode words = graph.unary(Bit::one, {IntegerGraph::end, IntegerGraph::end + 1}, IntegerGraph::cut);
  const Code code = IntegerCode("two of many", graph, words).code();
  CHECK(sliding_window(code.graph()));
  CHECK_FALSE(check(code).window);
}

TEST_CASE("the natural average length is that of all the words") {
  const auto average = [](const char* name) {
    return natural_average_length(*integer_code(name).code().uncut());
  };
  CHECK(average("unary") == 2);
  CHECK(average("golomb:3") == Rational(7, 2));
  // The expected wait for the pattern in fair tosses.
  CHECK(average("fibonacci") == 6);
  CHECK(average("semaphore:101") == 10);
  CHECK(natural_average_length(Code::from_regex("0|10")) == Rational(4, 3));
  CHECK_FALSE(natural_average_length(Code::from_regex("[01]+")));
}

TEST_CASE("a sign mapping is advised only where it reaches the value") {
  const IntegerCodec codec(integer_code("minimal-binary:4"));
  CHECK(contains(refusal_of([&] { return codec.number_of(-2); }), "`signed=zigzag`"));
  CHECK(refusal_of([&] { return codec.number_of(-3); }).ends_with("; use `offset=3`"));
}

}  // namespace codomata::testing
