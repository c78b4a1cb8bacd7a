#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {

TEST_CASE("check proves an encoder's own constraint, and refutes another") {
  const Finished own = run_command({"check", "franaszek", "--json"});
  CHECK(own.status == 0);
  for (const char* member :
       {R"("obeys_constraint": true)", R"("states": 6)", R"("lossless": true)", R"("anticipation": 3)"}) {
    CHECK(contains(own.out, member));
  }
  const Finished other = run_command({"check", "mfm", "--constraint", "rll:1,2", "--json"});
  CHECK(other.status == 1);
  CHECK(contains(other.out, R"("symbols": ["1", "0", "1"])"));
  CHECK(contains(other.out, R"("forbidden": "000")"));
}

TEST_CASE("a lossy encoder is refuted and not decoded") {
  const Scratch scratch;
  const std::string file =
      scratch.write("lossy.json", R"({"format": "codomata-encoder", "version": 1, "rate": [1, 2],
    "initial": 0, "edges": [{"from": 0, "input": "0", "output": "01", "to": 0}, {"from": 0, "input": "1", "output": "01", "to": 0}]})");
  const Finished checked = run_command({"check", file});
  CHECK(checked.status == 1);
  CHECK(contains(checked.out, "both give '01'"));
  const Finished decoded = run_command({"decode", file}, "01");
  CHECK(decoded.status == 1);
  CHECK(contains(decoded.err, "not lossless"));
}

TEST_CASE("decode carries on past an error, and says so") {
  std::string letters = run_command({"encode", "franaszek", "--symbols", "bytes"}, "before and after").out;
  letters.replace(7 * 16 + 8, 2, "11");
  const Finished decoded = run_command({"decode", "franaszek", "--symbols", "bytes"}, letters);
  CHECK(decoded.status == 1);
  CHECK(decoded.out.starts_with("before "));
  CHECK(decoded.out.ends_with("nd after"));
  CHECK(contains(decoded.err, "damaged near bit 12"));
  CHECK(run_command({"decode", "franaszek", "--symbols", "bytes", "--decoder", "sequential"}, letters).out ==
        "before ");
}

TEST_CASE("each method designs a file that is proven and runs") {
  const Scratch scratch;
  const std::vector<std::vector<std::string>> designs{
      {"rll:2,7", "--method", "poles", "--rate", "1:2"},
      {"rll:0,1", "--method", "variable-length", "--rate", "2:3"},
      {"rll:1,inf", "--method", "pairs", "--pairs", "0=00,10=0100,11=1000"},
      {"forbid:111111", "--method", "stuffing"},
      {"homopolymer:3", "--method", "enumerative", "--rate", "190:96"}};
  for (std::vector<std::string> words : designs) {
    const std::string file = scratch.path(words[2] + ".json");
    words.insert(words.begin(), {"design", "-o", file});
    REQUIRE(run_command(words).status == 0);
    CHECK(contains(run_command({"check", file, "--json"}).out, R"("obeys_constraint": true)"));
    CHECK(run_command({"check", file, "--constraint", "rll:0,0"}).status == 1);
    const std::string letters = run_command({"encode", file, "--symbols", "bytes"}, "odd").out;
    CHECK(run_command({"decode", file, "--symbols", "bytes"}, letters).out == "odd");
  }
  CHECK(run_command({"design", "rll:2,7", "--method", "pairs", "--pairs", "0=01,1=10"}).status == 1);
}

TEST_CASE("the Turkish syllables get a sequential decoder of at most 9 states") {
  const Scratch scratch;
  const std::string code = "A=0,B=10,C=01,D=101,E=011,F=1011";
  const std::string att =
      scratch.write("turkish.att", "0 0 A\n0 0 B\n0 1 C\n0 1 D\n0 1 E\n0 1 F\n1 0 B\n1 1 D\n1 1 F\n0\n1\n");
  CHECK(run_command({"check", code}).status == 1);
  for (const std::string& source : {att, std::string("forbid:CA,CC,CE,DA,DC,DE,EA,EC,EE,FA,FC,FE")}) {
    const Finished checked = run_command({"check", code, "--source", source, "--json"});
    CHECK(contains(checked.out, R"("decoder": "sequential")"));
    const std::string key = R"("decoder_states": )";
    CHECK(std::stoi(checked.out.substr(checked.out.find(key) + key.size())) <= 9);
    CHECK(run_command({"encode", code, "--source", source}, "C D B A").out == "01101100\n");
    CHECK(run_command({"decode", code, "--source", source}, "01101100").out == "C D B A\n");
    CHECK(run_command({"encode", code, "--source", source}, "C A").status == 1);
  }
  CHECK(contains(run_command({"check", code, "--source", scratch.write("typo.att", "0 0 G\n")}).err,
                 "'G' is not a symbol"));
}

TEST_CASE("three sources make a code local, sequential and merely unambiguous") {
  const Scratch scratch;
  const auto verdict = [](const std::string& code, const std::string& source) {
    const Finished checked = run_command({"check", code, "--source", source, "--json"});
    CHECK(checked.status == 0);
    if (contains(checked.out, R"("local": true)")) return "local";
    return contains(checked.out, R"("decoder": "sequential")") ? "sequential" : "unambiguous";
  };
  const std::string code = "A=0,B=1,C=01,D=10";
  CHECK(verdict("A=0,B=1,C=01", "forbid:AB") == std::string("local"));
  CHECK(verdict(code, scratch.write("m2.txt", "  A B C D\nA 1 0 1 0\nB 0 1 0 1\nC 1 1 1 1\nD 1 1 1 1\n")) ==
        std::string("sequential"));
  CHECK(verdict(code, scratch.write("m3.csv", ",A,B,C,D\nA,1,0,1,1\nB,0,1,1,1\nC,0,1,1,1\nD,1,0,1,1\n")) ==
        std::string("unambiguous"));
}

}  // namespace codomata::testing
