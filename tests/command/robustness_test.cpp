#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {

TEST_CASE("robustness has the keys of the contract") {
  const Finished run = run_command({"robustness", "01,10,110,111", "--json"});
  CHECK(run.status == 0);
  CHECK(contains(run.out, R"("synchronizing_word": "001")"));
  CHECK(contains(run.out, R"("shortest": true)"));
  CHECK(contains(run.out, R"("free_distance": 1,)"));
  CHECK(contains(run.out, R"("unanswered": {})"));
  CHECK(contains(run_command({"robustness", "00,01,10,11", "--json"}).out, R"("synchronizing_word": null)"));
}

TEST_CASE("robustness gives the reason where it has no answer") {
  const Finished ambiguous = run_command({"robustness", "0,01,10"});
  CHECK(ambiguous.status == 0);
  CHECK(contains(ambiguous.out, "'010' is both"));
  const Finished hurried = run_command({"robustness", "01,10,11,000,001", "--budget", "30"});
  CHECK(contains(hurried.out, "greedy; the shortest has at least"));
  CHECK(contains(hurried.out, "not known"));
  const Scratch scratch;
  const Finished two_words =
      run_command({"robustness", scratch.write("b.att", "0 0 a 0\n0 1 b 1\n1 0 <eps> 0\n1 0 <eps> 1\n0\n")});
  CHECK(two_words.status == 0);
  CHECK(contains(two_words.out, "one codeword for each symbol"));
  CHECK(run_command({"robustness", "0,1", "--trials", "0"}).status == 2);
}

TEST_CASE("build makes robust codes that the other commands confirm") {
  const Scratch scratch;
  const std::string weights = scratch.write("w.tsv", "a 8\nb 5\nc 4\nd 3\ne 2\nf 1\n");
  const auto robustness_of = [&](std::vector<std::string> words) {
    const Finished built = run_command(std::move(words));
    REQUIRE(built.status == 0);
    return run_command({"robustness", scratch.write("t.tsv", built.out), "--json"}).out;
  };
  CHECK(contains(robustness_of({"build", "bifix", weights, "--free-distance", "3", "--budget", "100000"}),
                 R"("free_distance": 3,)"));
  const std::string bifix = "01,000,100,110,111,0010,0011,1010,1011";
  CHECK(contains(run_command({"robustness", bifix, "--json"}).out, R"("synchronizing": false)"));
  for (const std::string method : {"synchronizing", "synchronizing-letters"})
    CHECK(contains(robustness_of({"build", method, "--code", bifix}), R"("synchronizing": true)"));
  for (const std::string method : {"synchronous", "resynchronizing", "fibonacci"})
    CHECK(contains(robustness_of({"build", method, weights}), R"("synchronizing_codewords": [")"));
  const Finished periodic = run_command({"build", "synchronizing"}, "a 1\nb 1\nc 1\nd 1\n");
  CHECK(periodic.status == 1);
  CHECK(contains(periodic.err, "multiples of 2"));
}

TEST_CASE("the command bifix") {
  CHECK(run_command({"bifix", "--lengths", "1,1,1"}).out == "0,11,101\n");
  CHECK(run_command({"bifix", "--lengths", "0,1,3,3,3"}).status == 1);
  CHECK(contains(run_command({"bifix", "--degree", "4", "--json"}).out, R"("count": 73)"));
  const Finished cut_short = run_command({"bifix", "--degree", "5", "--budget", "100000"});
  CHECK(cut_short.status == 3);
  CHECK(contains(cut_short.err, "there are at least"));
  CHECK(run_command({"bifix"}).status == 2);
}

TEST_CASE("decode marks what is lost, and tells what it corrects") {
  const std::string bifix = "a=00,b=11,c=010,d=101";
  const Finished two_way =
      run_command({"decode", bifix, "--decoder", "two-way", "--count", "7"}, "010 00 11 011 00 101 010");
  CHECK(two_way.out == "c a ? ? a d c\n");
  CHECK(two_way.status == 1);
  const Finished hard = run_command(
      {"decode", "a=000,b=0110,c=1011", "--decoder", "viterbi", "--symbols", "chars"}, "010 1011");
  CHECK(hard.out == "ac");
  CHECK(hard.status == 0);
  CHECK(contains(hard.err, "corrected 1 bit"));
  CHECK(run_command({"decode", "a=000,b=111", "--decoder", "viterbi-soft"}, "-0.1 -0.2 +2").out == "a\n");
  CHECK(contains(run_command({"decode", "a=0,b=1", "--decoder", "viterbi-soft"}, "1 0,5").err,
                 "'0,5' is not a number"));
  CHECK(contains(run_command({"decode", bifix, "--decoder", "viterbi"}, "00 12").err, "at bit 3"));
  CHECK(run_command({"decode", "0,10,11", "--decoder", "backward"}, "0").status == 1);
  CHECK(run_command({"decode", bifix, "--decoder", "two-way", "--as", "raw"}).status == 2);
}

TEST_CASE("every frame round-trips") {
  for (const std::string frame : {"girod", "blocks:5", "markers:2"}) {
    for (const std::string message : {"", "a\n", "c a b b c a\n"}) {
      const Finished sent = run_command({"encode", "a=0,b=10,c=110", "--frame", frame}, message);
      const Finished received = run_command({"decode", "a=0,b=10,c=110", "--frame", frame}, sent.out);
      CHECK(received.status == 0);
      CHECK(received.out == message);
    }
  }
  CHECK(run_command({"encode", "0,1", "--frame", "blocks"}).status == 2);
  CHECK(run_command({"encode", "0,1", "--frame", "blocks:0"}).status == 2);
}

}  // namespace codomata::testing
