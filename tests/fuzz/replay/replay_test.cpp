#include <fstream>
#include <string>

#include <doctest/doctest.h>

#include "support/loop_watch.hpp"
#include "targets.hpp"

namespace codomata::fuzz {
namespace {

// Reads the escapes \\, \f, \n, \r, \t and \xHH, as the shell's printf does in tools/fuzz.
std::string bytes_of(const std::string& line) {
  std::string bytes;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line[at] != '\\') {
      bytes += line[at];
    } else if (line.at(++at) == 'x') {
      bytes += static_cast<char>(std::stoi(line.substr(at + 1, 2), nullptr, 16));
      at += 2;
    } else {
      bytes += std::string_view("\\\f\n\r\t").at(std::string_view("\\fnrt").find(line[at]));
    }
  }
  return bytes;
}

TEST_CASE("every fuzz target passes its seeds and regressions, and those of streams reach the lanes") {
  for (const Target& target : all_targets) {
    std::ifstream inputs(CODOMATA_FUZZ_INPUTS "/" + std::string(target.name) + ".txt");
    REQUIRE(inputs.is_open());
    const testing::LoopWatch watch;
    for (std::string line; std::getline(inputs, line);) {
      if (line.empty() || line.starts_with("//")) continue;
      CAPTURE(line);
      CHECK_NOTHROW(target.run(bytes_of(line)));
    }
    if (target.name != "streams") continue;
    for (const TunedLoop loop : testing::all_byte_lanes) CHECK(watch.ran(loop));
    for (const TunedLoop loop : testing::all_field_lanes) CHECK(watch.ran(loop));
    CHECK(watch.ran(TunedLoop::lanes_of_sets));
    CHECK(watch.ran(TunedLoop::traces_back));
    CHECK(watch.ran(TunedLoop::portable_build));
    CHECK(watch.ran(testing::best_build()));
  }
}

}  // namespace
}  // namespace codomata::fuzz
