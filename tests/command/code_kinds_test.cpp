// Each kind of CODE under the commands that were not made with it in mind.
#include <doctest/doctest.h>

#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

void check_shows(const std::vector<std::string>& words, int status, const std::string& text) {
  const Finished finished = run_command(words);
  CAPTURE(finished.out);
  CAPTURE(finished.err);
  CHECK(finished.status == status);
  CHECK(contains(finished.out + finished.err, text));
}

}  // namespace

TEST_CASE("witnesses and trees show signed and shifted values as encode takes them") {
  check_shows({"check", "gamma", "--offset", "1", "--constraint", "rll:0,2"}, 1, "0001000  =  7\n");
  check_shows({"check", "rice:1", "--signed", "sign-bit", "--constraint", "mtr:1,inf"}, 1, "011  =  -1\n");
  check_shows({"robustness", "golomb:3", "--signed", "zigzag", "--trials", "1"}, 0, "010  =  -1\n");
  check_shows({"draw", "gamma", "--signed", "h264", "--size", "3"}, 0, R"(label="-1")");
}

TEST_CASE("a witness may hold a value past 64 bits") {
  check_shows({"check", "fibonacci", "--constraint", "rll:0,100", "--json"}, 1, R"("symbols": ["overflow"])");
}

TEST_CASE("the empty string may be the one with two parses") {
  const Scratch scratch;
  const std::string code = scratch.write("silent.att", "0 1 b <eps>\n0 0 a 0\n1 0 c 1\n0\n1\n");
  check_shows({"check", code, "--json"}, 1, R"({"text": "", "parses": [[], ["b"]]})");
  check_shows({"check", code}, 1, "ε has two parses");
}

TEST_CASE("a sliding-block decoder reads the end of a message under a code with state") {
  const Scratch scratch;
  const std::string code = scratch.write("ends.att", "0 1 a 21\n0 2 b 222\n2 1 a 210\n2 1 b 0\n1\n");
  const std::vector<std::pair<std::string, std::string>> messages{
      {"21", "a\n"}, {"222210", "b a\n"}, {"2220", "b b\n"}};
  for (const auto& [letters, symbols] : messages) {
    const Finished finished = run_command({"decode", code, "--decoder", "sliding-block"}, letters);
    CHECK(finished.status == 0);
    CHECK(finished.out == symbols);
  }
}

TEST_CASE("table writes nothing that would read back as another code") {
  const Scratch scratch;
  check_shows({"table", "a=0,b=1", "--source", "regex:(ab)*"}, 1, "'01' does not stand for one symbol");
  check_shows({"table", scratch.write("free.att", "0 0 <eps> 0\n0 0 b 1\n0\n")}, 1, "for one symbol");
  check_shows({"table", scratch.write("two.att", "0 0 a 0\n0 0 a 1\n0\n")}, 1, "'a' has two codewords");
  check_shows({"table", "mfm"}, 1, "one state");
  check_shows({"table", "regex:\\ |0"}, 2, "white space");
  const std::string tree = scratch.write("tree.att", "0 1 <eps> 1\n1 0 a 0\n1 0 b 1\n0\n");
  CHECK(run_command({"table", tree}).out == "a\t10\nb\t11\n");
}

TEST_CASE("a table of phrases is listed without remarks, and its words are not dealt out") {
  const Scratch scratch;
  const std::string weights = scratch.write("weights", "a 3\nb 1\n");
  const std::string phrases = scratch.write("phrases.tsv", run_command({"build", "tunstall", weights}).out);
  CHECK(run_command({"table", phrases}).err.empty());
  check_shows({"build", "ranked", weights, "--code", phrases}, 1, "has state");
  check_shows({"build", "ranked", weights, "--code", "0,00"}, 1, "not uniquely decodable");
}

TEST_CASE("a message speaks of the code as the user gave it") {
  const Scratch scratch;
  check_shows({"check", "a=0,b=01,c=10", "--source", "forbid:ac"}, 0,
              "two edges into one state have the codeword 0");
  check_shows({"check", "mfm", "--circular"}, 2, "--circular needs");
  check_shows({"check", scratch.write("mute.att", "0 0 a <eps>\n0 0 b 1\n0\n")}, 1, "writes no letter");
  check_shows({"draw", scratch.write("words.att", "0 1 0\n0 1 1\n1\n")}, 2, "To draw a code");
  check_shows({"draw", "0,1", "--graph", "power"}, 2, "To draw a code");
  check_shows(
      {"decode", "gamma", "--decoder", "viterbi-soft", "--weights", scratch.write("weights", "1 1\n")}, 1,
      "soft decoding with weights needs");
}

}  // namespace codomata::testing
