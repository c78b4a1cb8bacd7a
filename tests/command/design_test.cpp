#include <doctest/doctest.h>

#include "support/command.hpp"
#include "support/scans.hpp"

namespace codomata::testing {

TEST_CASE("capacity reports the figure, the structure and the rates") {
  const Finished done = run_command({"capacity", "rll:1,7", "--probabilities"});
  CHECK(done.status == 0);
  for (const char* part : {"0.6792862637", "8 states", "a memory of 7 letters", "2:3", "Maxentropic"}) {
    CHECK(contains(done.out, part));
  }
  CHECK(contains(run_command({"capacity", "rds:3", "--json"}).out, "\"finite_type\": false"));
  CHECK(run_command({"capacity", "rll:7,2"}).status == 2);
  const Finished huge = run_command({"capacity", "rll:0,99999999999"});
  CHECK(huge.status == 3);
  CHECK(contains(huge.err, "--max-states"));
}

TEST_CASE("list names the constraints and the methods of design") {
  const std::string listed = run_command({"list"}).out;
  for (const char* name : {"rll:D,K", "mtr:J,K", "gi:G,I", "rds:N", "homopolymer:M", "forbid:", "poles"})
    CHECK(contains(listed, name));
}

TEST_CASE("each method with a table refuses a huge one, and names the limit and the way round it") {
  for (const char* method : {"splitting", "block", "principal", "poles", "variable-length"}) {
    const Finished done = run_command({"design", "rll:2,7", "--rate", "500:1000", "--method", method});
    CHECK(done.status == 3);
    CHECK(contains(done.err, "--method enumerative"));
    CHECK(contains(done.err, "limit (--max-"));
  }
  CHECK(run_command({"design", "rll:2,7", "--rate", "1:2", "--method", "poles", "--budget", "9"}).status ==
        2);
}

TEST_CASE("design writes an encoder that runs, and reports on it") {
  const Scratch scratch;
  const std::string path = scratch.path("encoder.json");
  const Finished done =
      run_command({"design", "rll:1,7", "--rate", "2:3", "--enough", "4", "-o", path, "--json"});
  REQUIRE(done.status == 0);
  for (const char* part :
       {"\"states\": 4", "\"state_lower_bound\": 3", "\"efficiency\": 0.98", "\"memory\": 0"}) {
    CHECK(contains(done.out, part));
  }
  const std::string sent = run_command({"encode", path, "--symbols", "bytes"}, "a message").out;
  CHECK(rll_scan(1, 7)(sent));
  CHECK(run_command({"decode", path, "--symbols", "bytes"}, sent).out == "a message");

  const Finished piped = run_command({"design", "rll:1,7", "--rate", "2:3", "--enough", "4"});
  CHECK(piped.out == contents_of(path));
  CHECK(contains(piped.err, "lower bound is 3"));
}

TEST_CASE("design says when the decoder must keep state") {
  const Finished done = run_command({"design", "rds:4", "--rate", "2:3", "--budget", "100000", "--json"});
  CHECK(done.status == 0);
  CHECK(contains(done.out, "\"anticipation\": null"));
  CHECK(contains(done.out, "\"decoder\": \"sequential\""));
}

TEST_CASE("design refuses what cannot be done, and leaves the file alone") {
  const Scratch scratch;
  const std::string path = scratch.write("kept.json", "kept");
  const auto refused = [&](const char* constraint, const char* rate, int status, const char* part) {
    const Finished done = run_command({"design", constraint, "--rate", rate, "-o", path});
    CHECK(done.status == status);
    CHECK_MESSAGE(contains(done.err, part), done.err);
    CHECK(contents_of(path) == "kept");
  };
  refused("rll:1,7", "3:4", 1, "0.679286; the nearest rates that work are 2:3");
  refused("rll:2,2", "1:9", 1, "no data");
  refused("rll:1,7", "18446744073709551615:2", 1, "above the capacity");
  refused("rll:7,2", "1:2", 2, "D is above K");
  refused("forbid:0,1", "1:2", 2, "empty");
  refused("rll:1,7", "0.5", 2, "P:Q");
  refused("rll:1,7", "0:2", 2, "P:Q");
  refused("rll:2,7", "1:18446744073709551615", 3, "too large");
  refused("homopolymer:3", "190:96", 3, "--method enumerative");
}

TEST_CASE("draw shows a constraint and the steps to its encoder") {
  const auto drawn = [](std::vector<std::string> options) {
    options.insert(options.begin(), {"draw", "rll:0,1"});
    return run_command(options);
  };
  CHECK(contains(drawn({}).out, "rll:0,1"));
  CHECK(contains(drawn({"--graph", "power", "--rate", "2:3"}).out, "101"));
  CHECK(contains(drawn({"--rate", "2:3", "--round", "0"}).out, "×2"));
  CHECK(contains(drawn({"--rate", "2:3", "--graph", "splitting"}).out, "round 1"));
  CHECK(contains(drawn({"--rate", "2:3"}).out, "00 | "));
  CHECK(drawn({"--rate", "2:3", "--round", "9"}).status == 2);
  CHECK(drawn({"--graph", "power"}).status == 2);
  CHECK(drawn({"--graph", "tree"}).status == 2);
  const Finished rounds =
      run_command({"draw", "rll:2,7", "--rate", "1:2", "--enough", "5", "--graph", "splitting"});
  CHECK(contains(rounds.out, "round 0"));
  CHECK(!contains(rounds.out, "Cut to"));
}

}  // namespace codomata::testing
