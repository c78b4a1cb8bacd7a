#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

// The decoders of 0,01,11 and of a=0,b=10,c=010.
const std::string endless = "0 0 0 a\n0 1 0 b\n1 0 1 <eps>\n0 1 1 c\n0\n";
const std::string twofold = "0 0 0 a\n0 1 1 b\n1 0 0 <eps>\n0 2 0 c\n2 1 1 <eps>\n0\n";

std::string fst(std::vector<std::string> words, const std::string& machine, int status = 0) {
  words.insert(words.begin(), "fst");
  const Finished run = run_command(words, machine);
  CHECK_MESSAGE(run.status == status, run.err);
  return run.out + run.err;
}

}  // namespace

TEST_CASE("fst determinize ends, with the reason if there is no result") {
  CHECK(contains(fst({"determinize"}, endless, 1), "along the loop in '0(11)*'"));
  CHECK(contains(fst({"determinize"}, twofold, 1), "'010' gives both 'ab' and 'c'"));
  const std::string sequential = fst({"determinize"}, "0 1 a x\n0 2 a y\n1 3 b x\n2 3 c y\n1\n3\n");
  CHECK(contains(fst({"info", "--json"}, sequential), R"("deterministic": true)"));
  CHECK(fst({"apply", "-", "a", "ab", "ac"}, sequential) == "a\tx\nab\txx\nac\tyy\n");
}

TEST_CASE("fst answers questions with a witness") {
  CHECK(contains(fst({"functional", "--json"}, twofold, 1), R"("input": "010", "outputs": ["ab", "c"])"));
  CHECK(contains(fst({"functional"}, "0 0 <eps> x\n0\n", 1), "'' gives both '' and 'x'"));
  CHECK(contains(fst({"functional"}, endless), "yes"));
  CHECK(contains(fst({"ambiguous"}, "0 1 <eps>\n0 1 <eps>\n1 2 a\n2\n"), "'a' has two paths"));
  CHECK(contains(fst({"ambiguous"}, endless, 1), "no"));
  CHECK(contains(fst({"sequential", "--json"}, endless, 1), R"("loop": "11")"));
  CHECK(contains(fst({"local"}, "0 0 a\n0 1 b\n1 0 a\n0\n"), "memory 1, anticipation 0"));
  CHECK(contains(fst({"local", "--json"}, "0 1 a\n1 0 a\n0\n", 1), R"("middle")"));
}

TEST_CASE("fst takes an acceptor as the transducer that copies it") {
  const Scratch scratch;
  const std::string words = scratch.write("words.att", "0 1 0\n1 2 1\n2\n");
  const std::string decoder = scratch.write("decoder.att", endless);
  CHECK(fst({"compose", words, decoder}, "") == "0\t1\t0\tb\n1\t2\t1\t<eps>\n2\n");
  CHECK(fst({"project", "--side", "output"}, "0 1 0 b\n1\n") == "0\t1\tb\n1\n");
  CHECK(fst({"minimize"}, "0 1 a a\n0 2 a a\n1\n2\n") == "0\t1\ta\ta\n1\n");
  CHECK(contains(fst({"equivalent", words, "-"}, "0 1 0 0\n1 2 1 1\n2\n"), "yes"));
  CHECK(contains(fst({"equivalent", words, "-"}, "0 1 0\n1\n", 1), "only the second accepts '0'"));
  CHECK(contains(fst({"complement", decoder}, "", 2), "takes acceptors"));
  CHECK(fst({"apply", decoder}, "011\n01\n") == "011\tac\n01\tb\n");
  CHECK(contains(fst({"apply", decoder, "1"}, "", 1), "does not accept '1'"));
  CHECK(contains(fst({"draw", decoder}, ""), "digraph"));
}

TEST_CASE("fst synchronizes, and colours a graph so that it can") {
  const std::string cerny = "0 1 a\n1 2 a\n2 0 a\n0 1 b\n1 1 b\n2 2 b\n0\n";
  CHECK(contains(fst({"synchronize", "--json"}, cerny), R"("synchronizing_word": "baab")"));
  const std::string parity = "0 0 a\n0 1 b\n1 1 a\n1 0 b\n0\n";
  CHECK(contains(fst({"synchronize"}, parity, 1), "no"));
  CHECK(contains(fst({"synchronize"}, fst({"road-colour"}, parity)), "yes"));
  CHECK(contains(fst({"road-colour"}, "0 1 a\n1 0 a\n", 1), "no colouring"));
}

TEST_CASE("fst calls states by their numbers in the file") {
  CHECK(contains(fst({"synchronize"}, "5 7 a\n7 7 a\n"), "leads to state 7"));
  CHECK(contains(fst({"synchronize"}, "5 7 a\n7 5 a\n", 1), "states 5 and 7"));
  CHECK(contains(fst({"road-colour"}, "5 7 a\n7 5 a\n", 1), "{5} to {7}"));
  CHECK(contains(fst({"draw"}, "50 77 a\n77\n"), "\"77\""));
}

TEST_CASE("fst refuses bad calls and keeps the old result") {
  const Scratch scratch;
  const std::string result = scratch.write("result.att", "old");
  CHECK(contains(fst({"trim", "-o", result}, "0 1 a b 2.5\n1\n", 2), "standard input:1: the weight '2.5'"));
  CHECK(contains(fst({"determinize", "-o", result}, endless, 1), "no sequential form"));
  CHECK(contents_of(result) == "old");
  CHECK(contains(fst({"compose"}, endless, 2), "two machines"));
  CHECK(contains(fst({"union", "-", "-"}, endless, 2), "only one machine"));
  CHECK(contains(fst({"trim", "--json"}, endless, 2), "--json does not go with fst trim"));
  CHECK(contains(fst({"minimise"}, "", 2), "did you mean 'minimize'"));
  CHECK(contains(fst({"star", "--max-states", "2"}, endless, 3), "--max-states"));
}

}  // namespace codomata::testing
