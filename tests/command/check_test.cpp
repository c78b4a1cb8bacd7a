#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {

TEST_CASE("check refutes a code with a shortest witness") {
  const Finished report = run_command({"check", "0,01,10"});
  CHECK(report.status == 1);
  CHECK(contains(report.out, "010 has two parses"));
  CHECK(contains(report.out, "0 10\n"));
  CHECK(contains(report.out, "01 0\n"));
  CHECK(contains(run_command({"check", "a=0,b=01,c=10", "--json"}).out,
                 R"("witness": {"text": "010", "parses": [["a", "c"], ["b", "a"]]})"));
}

TEST_CASE("check has the keys of the contract") {
  const Finished report = run_command({"check", "0,001", "--json"});
  CHECK(report.status == 0);
  for (const char* member :
       {R"("uniquely_decodable": true)", R"("prefix": false)", R"("suffix": true)", R"("bifix": false)",
        R"("complete": false)", R"("kraft_sum": "5/8")", R"("deciphering_delay": 2)",
        R"("decoder": "sequential")", R"("witness": null)"}) {
    CAPTURE(member);
    CHECK(contains(report.out, member));
  }
}

TEST_CASE("check explains, weighs, and takes an alphabet") {
  CHECK(contains(run_command({"check", "0,01,10", "--explain"}).out,
                 "round 1: {1}\n  round 2: {0}\n  round 3: {ε, 1}"));
  CHECK(contains(run_command({"check", "0,1", "--alphabet", "012", "--json"}).out, R"("kraft_sum": "2/3")"));
  const Finished weighed =
      run_command({"check", "a=0,b=10,c=11", "--weights", "-", "--json"}, "a 2\nb 1\nc 1\n");
  CHECK(contains(weighed.out, R"("entropy": 1.5, "average_length": 1.5, "variance": 0.25, "redundancy": 0)"));
}

TEST_CASE("codewords may begin with a dash") {
  CHECK(run_command({"check", "-.,--,."}).status == 0);
  CHECK(run_command({"check", "--.,-,."}).status == 1);
}

TEST_CASE("a bad call exits 2 and names the cause") {
  const auto refusal = [](const std::vector<std::string>& words) {
    const Finished finished = run_command(words);
    CHECK(finished.status == 2);
    return finished.err;
  };
  CHECK(contains(refusal({"chek", "0,1"}), "did you mean 'check'?"));
  CHECK(contains(refusal({"check", "0,1", "--jsn"}), "did you mean '--json'?"));
  CHECK(contains(refusal({"check"}), "check needs CODE"));
  CHECK(contains(refusal({"check", "missing.tsv"}), "missing.tsv"));
  CHECK(contains(refusal({"check", "regex:0(1"}), "column 2: this '(' is never closed"));
  CHECK(contains(refusal({"check", "regex:0*"}), "the empty word"));
  CHECK(contains(refusal({"check", "0,2", "--alphabet", "01"}), "'2'"));
  CHECK(contains(refusal({"decode", "0,1", "--as", "pakced"}), "did you mean 'packed'?"));
}

TEST_CASE("table lists a regular code by length") {
  CHECK(run_command({"table", "regex:1*0[01]", "--from", "1", "--count", "3"}).out ==
        "01\t01\n100\t100\n101\t101\n");
  CHECK(run_command({"table", "b=1,a=0"}).out == "b\t1\na\t0\n");
}

}  // namespace codomata::testing
