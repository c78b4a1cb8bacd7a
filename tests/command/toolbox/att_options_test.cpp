// AT&T text wherever the command reads it.
#include <algorithm>

#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

// The words 0, 01 and 10; and the strings without 11.
const std::string copied_words = "0 1 0 0\n0 2 1 1\n1 3 1 1\n2 3 0 0\n1\n3\n";
const std::string copied_golden = "0 0 0 0\n0 1 1 1\n1 0 0 0\n0\n1\n";

// All that the command prints, with `machine` in a file that stands for each word FILE.
std::string with_file(const std::string& machine, std::vector<std::string> words, int status = 0) {
  const Scratch scratch;
  std::ranges::replace(words, std::string("FILE"), scratch.write("m.att", machine));
  const Finished run = run_command(words);
  CHECK_MESSAGE(run.status == status, run.err);
  return run.out + run.err;
}

}  // namespace

TEST_CASE("an acceptor in four columns is a set of codewords") {
  const std::string report = with_file(copied_words, {"check", "FILE", "--json"}, 1);
  CHECK(contains(report, R"("text": "010")"));
  CHECK(contains(report, "--transducer reads it as an encoder\"]"));
  CHECK(contains(with_file(copied_words, {"check", "FILE", "--transducer"}), "decodable  yes"));
  CHECK(contains(with_file(copied_words, {"draw", "FILE"}), "read as the acceptor of the codewords"));
  CHECK(contains(with_file(copied_golden, {"check", "FILE"}), "would have the empty word"));
  CHECK(contains(with_file("0\n", {"check", "FILE"}, 2), "the empty word cannot be a codeword"));
  CHECK(contains(with_file("0 0\n1 1\n", {"check", "FILE"}), "read as a table"));

  const std::string weighted = "0\t1\t0\t0.5\n0\t2\t1\n1\t3\t1\t2\n2\t3\t0\n1\n3\t1.5\n";
  CHECK(contains(with_file(weighted, {"check", "FILE"}, 2), "--ignore-weights"));
  CHECK(contains(with_file(weighted, {"check", "FILE", "--ignore-weights"}, 1), "010 has two parses"));
  const std::string numeric = "0\t1\t1\t1\n1\t2\t0\t0\n2\t3\t2\t2\n3\n";
  CHECK(contains(with_file(numeric, {"table", "FILE"}), "--numeric"));
  CHECK(with_file(numeric, {"table", "FILE", "--numeric", "--acceptor"}) == "12\t12\n");
  CHECK(contains(with_file("0 1 12\n1\n", {"table", "FILE", "--numeric"}, 2), "above 9"));
  CHECK(run_command({"table", "-"}, "0\t1\t0\t0\t0.0\n1\t2\t1\t1\t0.0\n2\t0.0\n").out == "01\t01\n");
}

TEST_CASE("constraints and sources take the options for AT&T text") {
  const std::string golden = "0.6942419136";
  CHECK(with_file(copied_golden, {"capacity", "FILE"}) == run_command({"capacity", "rll:1,inf"}).out);
  CHECK(contains(with_file(copied_golden, {"draw", "FILE"}), "the acceptor is drawn as a constraint"));
  const std::string second = "0 0 x\n--\n0 0 0 0.25\n0 0 10 1.5\n0\n";
  CHECK(contains(with_file(second, {"capacity", "FILE"}, 2), "--machine"));
  CHECK(contains(with_file(second, {"capacity", "FILE", "--machine", "2"}, 2), "--ignore-weights"));
  CHECK(contains(with_file(second, {"capacity", "FILE", "--machine=2", "--ignore-weights"}), "--words"));
  const auto with_all = [&](std::vector<std::string> words, int status = 0) {
    words.insert(words.end(), {"--machine=2", "--ignore-weights", "--words"});
    return with_file(second, words, status);
  };
  CHECK(contains(with_all({"capacity", "FILE"}), golden));
  CHECK(contains(with_all({"design", "FILE", "--rate", "2:3"}), "verified"));
  CHECK(contains(with_all({"draw", "FILE"}), "digraph"));
  CHECK(contains(with_all({"check", "mfm", "--constraint", "FILE"}), "Note: "));
  CHECK(contains(with_all({"check", "0,11", "--constraint", "FILE"}, 1), "11"));
  CHECK(contains(with_all({"check", "0=a,1=b", "--source", "FILE", "--constraint", "forbid:bb+alphabet:ab"}),
                 "decodable"));
  CHECK(contains(with_file("0 0 a x\n0\n", {"capacity", "FILE"}), "only the inputs"));
  CHECK(contains(with_file("0 0 a x\n0\n", {"check", "a=0,b=00", "--source", "FILE", "--json"}),
                 "only the inputs"));
  CHECK(!contains(with_file("0 0 a a\n0\n", {"check", "a=0,b=00", "--source", "FILE"}), "Note"));
}

TEST_CASE("fst warns that a label is one letter, and --words makes it a word") {
  const std::string decoder = run_command({"fst", "invert"}, "0 0 a 0\n0 0 b 01\n0 0 c 10\n0\n").out;
  const std::string by_letters = with_file(decoder, {"fst", "functional", "FILE"});
  CHECK(contains(by_letters, "functional  yes"));
  CHECK(contains(by_letters, "--words"));
  CHECK(with_file(decoder, {"fst", "functional", "FILE", "--words"}, 1) ==
        "functional  no: '010' gives both 'ac' and 'ba'\n");
  CHECK(with_file(decoder, {"fst", "apply", "FILE", "010", "--words"}) == "010\tac\n010\tba\n");
  CHECK(contains(with_file(decoder, {"fst", "draw", "FILE", "--words"}), "digraph"));
  CHECK(contains(
      with_file(decoder, {"fst", "apply", "FILE", "010"}, 1),
      "'010' is not in the alphabet; it has names of several characters, such as '01', so put spaces"));
}

TEST_CASE("fst apply takes words with the escapes of labels") {
  CHECK(with_file("0\t1\tx\ty\n1\t2\t \tz\n2\n", {"fst", "apply", "FILE", "x \\x20", "x "}) ==
        "x \\x20\tyz\nx \tyz\n");
  CHECK(with_file("0\t1\tNew York\tx\n1\t2\t \tLos Angeles\n1\n2\n",
                  {"fst", "apply", "FILE", "New York", "New\\x20York \\s"}) ==
        "New York\tx\nNew\\x20York \\s\tx Los\\x20Angeles\n");
}

TEST_CASE("fst takes --machine once, or once for each file") {
  const std::string two = "0 1 a b\n1\n--\n0 1 b c\n1\n";
  CHECK(with_file(two, {"fst", "compose", "FILE", "FILE", "--machine=1", "--machine=2"}) ==
        "0\t1\ta\tc\n1\n");
  const Scratch scratch;
  const std::string single = scratch.write("single.att", "0 1 c d\n1\n");
  CHECK(with_file(two, {"fst", "compose", "FILE", single, "--machine=2"}) == "0\t1\tb\td\n1\n");
  CHECK(contains(with_file(two, {"fst", "compose", single, single, "--machine=2"}, 2), "has 1 machine"));
  CHECK(contains(with_file(two, {"fst", "trim", "FILE", "--machine=1", "--machine=2"}, 2), "once for each"));
  CHECK(contains(with_file(two, {"fst", "info", "FILE", "--dialect=foma"}, 2), "does not go with"));
}

TEST_CASE("an encoder with two encodings of a message is taken by check and by encode") {
  const Scratch scratch;
  for (const char* machine :
       {"0 0 a 0\n0 0 a 10\n0 0 b 11\n0\n", "0 0 a 0\n0 1 b 11\n0 2 b 10\n1 0 a 0\n2 0 a 1\n0\n"}) {
    const std::string code = scratch.write("code.att", machine);
    CHECK(contains(with_file(machine, {"check", "FILE"}), "a message has two encodings"));
    const Finished sent = run_command({"encode", code}, "a b a b a a");
    CHECK(sent.status == 0);
    CHECK(run_command({"decode", code}, sent.out).out == "a b a b a a\n");
  }
  const std::string endless = "0 1 a 1\n1 1 <eps> 1\n1 0 <eps> 0\n0\n";
  CHECK(contains(with_file(endless, {"check", "FILE"}), "encode refuses this code: a loop"));
  CHECK(contains(with_file(endless, {"encode", "FILE"}, 1), "endlessly many"));
}

TEST_CASE("a packed stream decodes whichever reading of its AT&T code packed it") {
  const Scratch scratch;
  struct Case {
    std::string machine;
    std::string option;
    std::string message;
  };
  for (const auto& [machine, option, message] :
       {Case{copied_words, "--transducer", "1 0\n"},
        Case{"0 0 a 0\n0 1 b 1\n1 0 ε 1\n0\n", "--epsilon=<eps>", "a b ε\n"},
        Case{"0 1 0 0\n1 2 1 1\n2\n", "--acceptor", "01 01\n"}}) {
    const std::string code = scratch.write("code.att", machine);
    const Finished packed = run_command({"encode", code, "--as", "packed", option}, message);
    CHECK(run_command({"decode", code, "--as", "packed"}, packed.out).out == message);
  }
}

TEST_CASE("a code reads back from every dialect, though it copies its input or has the letter ε") {
  for (const char* code :
       {"0=0,1=1", "ε=0,a=1", "ε=0,a=10", "a=ε,b=0", "regex:εa|b", "regex:0|01|11", "golomb:3"}) {
    for (const char* dialect : {"openfst", "foma", "hfst"}) {
      const std::string text = run_command({"export", code, "--to", "att", "--dialect", dialect}).out;
      CAPTURE(text);
      const Finished table = run_command({"table", "-"}, text);
      CHECK(table.status == 0);
      CHECK(table.out == run_command({"table", code}).out);
    }
  }
  CHECK(run_command({"table", "-"}, "0\t0\tε\t0\n0\t0\ta\t1\n0\n").out == "ε\t0\na\t1\n");
}

}  // namespace codomata::testing
