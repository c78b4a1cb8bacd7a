#include <random>

#include <doctest/doctest.h>

#include "support/generated.hpp"

namespace codomata::testing {
namespace {

std::string raw_stream(std::vector<std::string> code, const std::string& plain) {
  code.insert(code.begin(), {"encode", "--as", "raw", "--pad", "1"});
  return output_of_command(code, plain);
}

std::string random_bytes(std::size_t size) {
  std::mt19937 random(1);
  std::string bytes(size, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random());
  return bytes;
}

}  // namespace

TEST_CASE("generated C runs a table with delay, and reports bad data") {
  const CompiledCode code({"5=0,7=001,300=011"});
  CHECK(code.encode("5 5 7 300 5 7 5 5") == "\x0b\x13");
  CHECK(code.encode("5 5 7 300 5 7") == raw_stream({"5=0,7=001,300=011"}, "5 5 7 300 5 7"));
  CHECK(code.encode("").empty());
  CHECK(code.try_encode("5 7 6") == "5 7 bad");
  CHECK(code.try_encode("301") == "bad");
  CHECK(code.try_decode("\x04") == "5 5 5 7 5 5 ok");
  CHECK(code.try_decode(std::string("\x70\x00", 2)) == "300 bad");
  CHECK(code.try_decode("\x03") == "ambiguous");
}

TEST_CASE("no name breaks out of generated code") {
  const Scratch scratch;
  const std::string table =
      scratch.write("*.tsv", "*/\tA\n\"\"\"\"\t*A\n?\?/\t*/\n\\n\t\\\n${name}\t/A\n`x\t//\n");
  const CompiledCode code({table});
  CHECK(code.encode("0 1 2 3 4 5") == raw_stream({table}, "*/ \" ?\?/ \\n ${name} `x"));
  CHECK(simulate(output_of_command({"export", table, "--to", "verilog", "--testbench"})) == "PASS\n");
  CHECK(run_command({"export", table, "--to", "c", "--name", "a;b"}).status == 2);
}

TEST_CASE("generated C pads bytes as the library does") {
  const Scratch scratch;
  for (const auto& [constraint, rate] : {std::pair("rll:0,2", "3:4"), {"rll:0,3", "9:10"}}) {
    const std::string file = scratch.path("encoder.json");
    CHECK(run_command({"design", constraint, "--rate", rate, "--budget", "1000000", "-o", file}).status == 0);
    const CompiledCode code({file});
    for (const std::size_t size : {0, 1, 2, 9, 100}) {
      CHECK(code.encode(as_numbers(random_bytes(size))) ==
            raw_stream({file, "--symbols", "bytes"}, random_bytes(size)));
    }
  }
}

TEST_CASE("generated C runs integer codes to the ends of their domains") {
  const std::string large = "1 2 3 4 1000 4294967296 9223372036854775808 18446744073709551615 1";
  const std::string with_signs = "0 1 -1 2 -77 9223372036854775807 -9223372036854775807 0";
  using Case = std::pair<std::vector<std::string>, std::string>;
  for (const auto& [definition, values] :
       {Case{{"golomb:5"}, "0 4 5 6 5000 1"}, Case{{"fibonacci-c2"}, large},
        Case{{"exp-golomb:0", "--signed", "h264"}, with_signs},
        Case{{"delta", "--signed", "zigzag"}, with_signs},
        Case{{"rice:2", "--signed", "sign-bit"}, "0 1 -1 -300 300"}}) {
    CHECK(CompiledCode(definition).encode(values) == raw_stream(definition, values));
  }
  const CompiledCode gamma({"gamma"});
  CHECK(gamma.encode(large) == raw_stream({"gamma"}, large));
  CHECK(gamma.try_encode("3 0") == "3 bad");
  CHECK(gamma.try_decode("\x80" + std::string(9, '\0') + std::string(12, '\xff')) == "1 bad");
}

TEST_CASE("export refuses a code that no fixed memory can decode") {
  for (const std::string target : {"c", "verilog"}) {
    const Finished endless = run_command({"export", "a=0,b=01,c=11", "--to", target});
    CHECK(endless.status == 1);
    CHECK(endless.out.empty());
    CHECK(contains(endless.err, "unbounded delay"));
    CHECK(contains(endless.err, "(11)*"));
    CHECK(contains(run_command({"export", "a=0,b=10,c=010", "--to", target}).err,
                   "not uniquely decodable: '010'"));
  }
  CHECK(run_command({"export", "gamma", "--to", "verilog"}).status == 2);
  CHECK(run_command({"export", "gamma"}).status == 2);
}

}  // namespace codomata::testing
