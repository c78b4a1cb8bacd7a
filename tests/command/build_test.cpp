#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

constexpr const char* five_weights = "a 5\nb 8\nc 2\nd 10\ne 4\n";

TEST_CASE("build prints a table under its figures") {
  CHECK(run_command({"build", "huffman"}, "a 0.5\nb 25%\nc 1/4\n").out ==
        "# method: huffman\n# cost: 1.5\n# average length: 1.5000 bits a symbol\n# entropy: 1.5000 bits a "
        "symbol\n"
        "a\t0\nb\t10\nc\t11\n");
  CHECK(contains(run_command({"build", "alphabetic", "--costs", "1,3,2"}, five_weights).out, "# cost: 86\n"));
  CHECK(contains(run_command({"build", "karp", "--costs", "1,3,2"}, five_weights).out, "# cost: 71\n"));
  CHECK(contains(run_command({"build", "varn", "--costs", "2,4,5", "--words", "7"}).out, "# cost: 45\n"));
  CHECK(contains(run_command({"build", "tunstall", "--words", "4"}, "a .8\nb .2\n").out,
                 "# mean phrase length: 2.4400"));
  CHECK(contains(run_command({"build", "canonical"}, "a 2.0\nb 0\nc 1\n").out, "a\t10\nc\t0\n"));
  CHECK(contains(run_command({"build", "huffman"}, "a 18446744073709551615\nb 18446744073709551615\n").out,
                 "# cost: 36893488147419103230\n"));
  CHECK(contains(run_command({"list"}).out, "tjalkens-willems"));
}

TEST_CASE("karp says when its budget ran out") {
  const Finished run = run_command({"build", "karp", "--costs", "1,3,2", "--budget", "0"},
                                   "a 500\nb 800\nc 200\nd 1000\ne 400\n");
  CHECK(run.status == 0);
  CHECK(contains(run.out, "# lower bound: "));
  CHECK(contains(run.err, "not proven optimal"));
}

TEST_CASE("one symbol, and nothing at all, come back") {
  const Scratch scratch;
  const std::string table = scratch.path("table");
  for (const std::string data : {"zzzzz", ""}) {
    for (const std::string method : {"huffman", "shannon", "shannon-fano", "alphabetic", "varn", "karp",
                                     "one-ended", "prefix-synchronized", "redundancy-feedback", "tunstall",
                                     "dual-tree", "schalkwijk", "tjalkens-willems"}) {
      CAPTURE(method);
      REQUIRE(run_command({"build", method, "--from-file", "-", "-o", table}, data).status == 0);
      const std::string letters = run_command({"encode", table, "--symbols", "bytes"}, data).out;
      if (method == "huffman") CHECK(letters == std::string(data.size(), '0') + "\n");
      const Finished back = run_command({"decode", table, "--symbols", "bytes"}, letters);
      CHECK(back.status == 0);
      CHECK(back.out == data);
    }
  }
}

TEST_CASE("check, draw and table take a table of phrases or of feedback") {
  const Scratch scratch;
  const std::string table = scratch.path("table");
  for (const std::string method : {"tunstall", "redundancy-feedback"}) {
    REQUIRE(run_command({"build", method, "--length", "4", "-o", table}, five_weights).status == 0);
    CHECK(run_command({"check", table}).status == 0);
    CHECK(run_command({"draw", table}).status == 0);
    const std::string copy = scratch.write("copy", run_command({"table", table}).out);
    const std::string packed = run_command({"encode", table, "--as", "packed"}, "d d b a d").out;
    CHECK(run_command({"decode", copy, "--as", "packed"}, packed).out == "d d b a d\n");
  }
  for (const std::string command : {"check", "draw", "table"}) {
    const Finished run = run_command({command, "adaptive-huffman"});
    CHECK(run.status == 2);
    CHECK(contains(run.err, "adaptive-huffman is not a finite machine"));
  }
}

TEST_CASE("build names the cause of a bad call") {
  const auto refuses = [](std::vector<std::string> words, const std::string& input, std::string_view cause) {
    words.insert(words.begin(), "build");
    const Finished run = run_command(words, input);
    CAPTURE(run.err);
    CHECK(run.status == 2);
    CHECK(run.out.empty());
    CHECK(contains(run.err, cause));
  };
  refuses({"huffman"}, "a 0\nb 0\n", "nothing to code");
  refuses({"huffman"}, "", "standard input");
  refuses({"huffman"}, "a 1\nb -2\n", "is negative");
  refuses({"huffman"}, "a 1\nb inf\n", "not a finite number");
  refuses({"huffman", "--max-length", "2"}, five_weights, "too short for 5 symbols");
  refuses({"huffman", "--costs", "1,2"}, five_weights,
          "huffman does not take --costs; these do: alphabetic, varn, karp");
  refuses({"huffman", "--radix", "1"}, five_weights, "radix");
  refuses({"huffman", "--block", "0"}, five_weights, "at least one symbol");
  refuses({"huffman", "-", "--from-file", "-"}, five_weights, "not both");
  refuses({"hufman"}, five_weights, "did you mean 'huffman'");
  refuses({"karp", "--costs", "1,2", "--radix", "3"}, five_weights, "--costs has 2 letters");
  refuses({"karp", "--costs", "1,0"}, five_weights, "must be from 1");
  refuses({"karp", "--costs", "1,1.5"}, five_weights, "whole number");
  refuses({"canonical", "--from-file", "-"}, "abc", "SYMBOL LENGTH");
  refuses({"schalkwijk"}, five_weights, "two symbols");
  const Finished crowded = run_command({"build", "kraft"}, "a 1\nb 1\nc 1\n");
  CHECK(crowded.status == 1);
  CHECK(contains(crowded.err, "Kraft's inequality"));
  CHECK(run_command({"build", "huffman", "--block", "40"}, five_weights).status == 3);
  CHECK(run_command({"build", "tunstall", "--length", "99"}, five_weights).status == 3);
}

}  // namespace
}  // namespace codomata::testing
