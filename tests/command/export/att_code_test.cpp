#include <doctest/doctest.h>

#include "support/generated.hpp"

namespace codomata::testing {

TEST_CASE("a code reads back from AT&T text") {
  const Scratch scratch;
  const std::string file = scratch.path("code");
  const std::string dense = scratch.path("dense.json");  // it reads more letters than it writes
  CHECK(run_command({"design", "homopolymer:2", "--rate", "3:2", "--method", "block", "-o", dense}).status ==
        0);
  struct Case {
    std::string code;
    std::string symbols;
    std::string plain;
    std::string form;  // a packed stream has the code's fingerprint
  };
  for (const auto& [code, symbols, plain, form] :
       {Case{"z=0,<eps>=10,a=110", "tokens", "a z <eps>", "packed"},
        Case{"0=00,1=11", "tokens", "1 0", "packed"}, Case{"+1=0,+2=10", "tokens", "+2 +1", "packed"},
        Case{"regex:1*0[01]", "tokens", "1101 00", "packed"},
        Case{"franaszek", "bytes", "any data", "packed"}, Case{"mfm", "bytes", "any data", "packed"},
        Case{dense, "bytes", "any data", "packed"}, Case{"golomb:3", "tokens", "0 7 100", "text"},
        Case{"fibonacci", "tokens", "1 18446744073709551615", "text"}}) {
    CAPTURE(code);
    CHECK(run_command({"export", code, "--to", "att", "-o", file}).status == 0);
    const std::string coded = output_of_command({"encode", code, "--symbols", symbols, "--as", form}, plain);
    CHECK(output_of_command({"encode", file, "--symbols", symbols, "--as", form}, plain) == coded);
    CHECK(output_of_command({"decode", file, "--symbols", symbols, "--as", form}, coded).starts_with(plain));
  }
  CHECK(output_of_command({"table", "-"}, output_of_command({"export", "z=0,a=10", "--to", "att"})) ==
        output_of_command({"table", "z=0,a=10"}));
}

TEST_CASE("fstcompile reads an exported encoder") {
  const Scratch scratch;
  const std::string bits = scratch.path("bits");
  const std::string letters = scratch.path("letters");
  const std::string text = output_of_command(
      {"export", "franaszek", "--to", "att", "--save-isymbols", bits, "--save-osymbols", letters});
  CHECK(run_program({"fstcompile", "--isymbols=" + bits, "--osymbols=" + letters}, text).status == 0);
}

TEST_CASE("a transducer of one's own is a code, and a table is never a transducer") {
  const Scratch scratch;
  const std::string alternating = scratch.write("code.txt", "0 1 a 0\n0 1 b 10\n1 0 a 1\n1 0 b 01\n0\n1\n");
  CHECK(output_of_command({"encode", alternating}, "a a b b") == "011001\n");
  CHECK(output_of_command({"decode", alternating}, "011001") == "a a b b\n");

  const std::string table = scratch.write("table.att", "0 0\n1 10\n10 11\n");
  CHECK(output_of_command({"encode", table}, "10 1") == "1110\n");
  const std::string totals = scratch.write("totals.txt", "0 0 1 5\n1 10 2 3\n2 11 2 2\n10\n");
  CHECK(contains(run_command({"check", totals}).err, "totals.txt:"));
  CHECK(contains(run_command({"check", scratch.write("weighted.att", "0 0 a 0 3\n0\n")}).err,
                 ":1: the weight '3'"));
  CHECK(contains(run_command({"check", scratch.write("open.att", "0 1 a 0\n")}).err, "no state is final"));
  CHECK(contains(run_command({"check", scratch.write("cut.att", "0 0 a 0\n0 x b 1\n0\n")}).err,
                 ":2: 'x' is not a state"));
}

}  // namespace codomata::testing
