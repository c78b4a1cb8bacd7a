#include <doctest/doctest.h>

#include "support/command.hpp"

namespace codomata::testing {
namespace {

std::string repeated(const std::string& piece, std::size_t count) {
  std::string text;
  for (std::size_t at = 0; at < count; ++at) text += piece;
  return text;
}

void check_stops_at(const std::string& limit, const std::vector<std::string>& words,
                    const std::string& input = "") {
  const Finished finished = run_command(words, input);
  CAPTURE(words[0]);
  CAPTURE(words[1].substr(0, 40));
  CHECK(finished.status == 3);
  CHECK(contains(finished.err, "the " + limit + " limit (--max-" + limit + " raises it)"));
  CHECK(finished.out == "");
}

}  // namespace

TEST_CASE("each command stops a huge request at a default limit") {
  const std::string huge = "99999999999";
  check_stops_at("word-length", {"encode", "unary"}, "9223372036854775808");
  check_stops_at("memory", {"design", "rll:2,7", "--rate", "500:1000"});
  check_stops_at("states", {"capacity", "rll:0," + huge});
  check_stops_at("memory", {"capacity", "rll:0,600000"});
  check_stops_at("regex-nesting", {"check", "regex:" + repeated("(", 50'000) + "0" + repeated(")", 50'000)});

  check_stops_at("word-length", {"check", "regex:0{" + huge + "}"});
  check_stops_at("word-length", {"decode", "regex:1*0"}, repeated("1", 1 << 20) + "0");
  check_stops_at("word-length", {"table", "unary", "--from", huge});
  check_stops_at("edges", {"table", "regex:[01]{40}", "--from", huge});
  check_stops_at("memory", {"draw", "rll:2,7", "--graph", "power", "--rate", "500:1000"});
  check_stops_at("memory", {"draw", "regex:0{20000}", "--size", huge});
  check_stops_at("edges", {"build", "huffman", "--block", huge}, "a 1\nb 2\n");
  check_stops_at("edges", {"build", "tunstall", "--words", huge}, "a 1\nb 2\n");
  check_stops_at("word-length", {"robustness", "regex:0{" + huge + "}"});
  check_stops_at("memory", {"bifix", "--degree", huge});
  check_stops_at("states", {"capacity", "gi:99999,99999"});
  check_stops_at("word-length", {"export", "regex:0{" + huge + "}", "--to", "c"});
  check_stops_at("word-length", {"lengths", "unary", "--max-length", huge});
}

// These take seconds to reach the defaults.
TEST_CASE("work that grows step by step stops at a lowered limit") {
  check_stops_at("states", {"check", "regex:[01]*1[01]{40}", "--max-states", "10K"});
  check_stops_at("states", {"check", "0," + repeated("0", 1000) + "1", "--max-states", "10K"});
  check_stops_at("edges", {"check", "regex:(0{1,2}1){3000}2", "--max-edges", "100K"});
  check_stops_at("edges",
                 {"check", "2," + repeated("0", 9000) + "," + repeated("1", 9001), "--max-edges", "20000"});
  check_stops_at("edges", {"check", "-", "--max-edges", "1K"}, repeated("no table\n", 2000));
  // Each of its few, small sets is formed from a thousand edges.
  std::string long_cycle = "0\n";
  for (int state = 0; state < 50; ++state)
    long_cycle += std::to_string(state) + " " + std::to_string((state + 1) % 50) + " a\n";
  check_stops_at("memory", {"fst", "cover", "--max-memory", "64K"}, repeated("0 0 a\n", 1000) + long_cycle);
  check_stops_at("memory", {"table", "gamma", "--count", "99999999999", "--max-memory", "1M"});
  check_stops_at("memory", {"decode", "0,01,11", "--max-memory", "64K"}, "0" + repeated("1", 100'000));
  check_stops_at("table-size", {"export", "a=0,b=10,c=11", "--to", "c", "--max-table-size", "1"});
}

TEST_CASE("every file that is read whole counts against the memory limit") {
  for (std::vector<std::string> words :
       std::vector<std::vector<std::string>>{{"check", "-"},
                                             {"check", "a=0,b=1", "--weights", "-"},
                                             {"check", "a=0,b=1", "--source", "-"},
                                             {"build", "huffman"},
                                             {"robustness", "a=0,b=1", "--weights", "-"},
                                             {"capacity", "-"},
                                             {"compare", "-"},
                                             {"fst", "info"}}) {
    words.insert(words.end(), {"--max-memory", "4K"});
    check_stops_at("memory", words, repeated("0 1\n", 2000));
  }
}

TEST_CASE("a limit takes a suffix, and nothing else") {
  CHECK(
      contains(run_command({"capacity", "rds:99999999999", "--max-states", "2g"}).err, "2147483648 states"));
  for (const char* value : {"", "M", "1e6", "-1", "1GB", "17179869184G"})
    CHECK(run_command({"check", "0,1", "--max-states", value}).status == 2);
}

TEST_CASE("deep input needs no deep stack") {
  constexpr std::size_t depth = 20'000;
  const auto status_of = [](std::vector<std::string> words, const std::string& input = "") {
    words.insert(words.begin(), {"sh", "-c", R"(ulimit -s 512 && exec "$@")", "sh", command_path()});
    return run_program(words, input).status;
  };
  CHECK(status_of({"check", "regex:" + repeated("(", depth) + "0" + repeated(")", depth),
                   "--max-regex-nesting", "1M"}) == 0);
  CHECK(status_of({"check", "regex:10" + repeated("*", depth)}) == 0);
  CHECK(status_of({"check", "-"}, R"({"format": "codomata-encoder", "x": )" + repeated("[", depth) +
                                      repeated("]", depth) + "}") == 2);

  std::string chain;
  for (std::size_t state = 0; state < depth; ++state)
    chain += std::to_string(state) + " " + std::to_string(state + 1) + (state == 0 ? " 1\n" : " 0\n");
  chain += std::to_string(depth) + "\n";
  for (const char* command : {"check", "table", "draw"}) CHECK(status_of({command, "-"}, chain) == 0);
  for (const char* operation : {"info", "minimize", "reverse", "cover", "sequential"})
    CHECK(status_of({"fst", operation}, chain) == 0);
}

}  // namespace codomata::testing
