#include <doctest/doctest.h>

#include <codomata/codes/integer/family.hpp>
#include <codomata/core/detail/strings.hpp>

#include "support/command.hpp"

namespace codomata::testing {

TEST_CASE("integer codes encode, decode and print tables") {
  CHECK(run_command({"encode", "golomb:1"}, "0 1\n2").out == "010110\n");
  CHECK(run_command({"decode", "gamma", "--offset", "1"}, "1 010 011").out == "0 1 2\n");
  CHECK(run_command({"encode", "exp-golomb:0", "--signed", "h264"}, "0 1 -1").out == "1010011\n");
  CHECK(run_command({"encode", "leb128", "--as", "raw"}, "300").out == "\xac\x02");
  CHECK(contains(run_command({"table", "fibonacci", "--from", "8", "--count", "1"}).out, "8\t000011\n"));
  const std::string bytes("\0\xff a", 4);
  const Finished packed =
      run_command({"encode", "delta", "--offset", "1", "--symbols", "bytes", "--as", "packed"}, bytes);
  CHECK(run_command({"decode", "delta", "--offset", "1", "--symbols", "bytes", "--as", "packed"}, packed.out)
            .out == bytes);
  CHECK(run_command({"decode", "delta", "--symbols", "bytes", "--as", "packed"}, packed.out).status != 0);
}

TEST_CASE("a table starts at a negative value only if the code has one") {
  CHECK(run_command({"table", "exp-golomb:0", "--signed", "h264", "--from", "-1", "--count", "2"}).out ==
        "-1\t011\n2\t00100\n");
  CHECK(run_command({"table", "gamma", "--offset", "3", "--from", "-2", "--count", "1"}).out == "-2\t1\n");
  CHECK(contains(run_command({"table", "gamma", "--from", "-1"}).err, "outside the domain"));
  for (const char* from : {"-1", "18446744073709551616", "1.5"}) {
    for (const char* code : {"0,1", "regex:1*0"})
      CHECK(run_command({"table", code, "--from", from}).status == 2);
  }
}

TEST_CASE("bad integers and bad streams are refused") {
  const Finished zero = run_command({"encode", "fibonacci"}, "1\n0");
  CHECK(zero.status == 1);
  CHECK(contains(zero.err,
                 "line 2: 0 is outside the domain of fibonacci, 1 to 18446744073709551615; use --offset 1"));
  CHECK(contains(run_command({"encode", "unary"}, "-5").err,
                 "--signed zigzag, or shift the values with --offset 6"));
  CHECK(run_command({"encode", "leb128"}, "18446744073709551616").status == 1);
  CHECK(run_command({"encode", "unary"}, "9223372036854775808").status == 3);
  const Finished cut = run_command({"decode", "fibonacci"}, "011001");
  CHECK(cut.status == 1);
  CHECK(cut.out == "2\n");
  CHECK(contains(cut.err, "bit 6"));
  CHECK(run_command({"encode", "0,1", "--offset", "1"}).status == 2);
  CHECK(run_command({"check", "golomb:0"}).status == 2);
}

TEST_CASE("check says when an integer code is cut") {
  CHECK(contains(run_command({"check", "gamma"}).out, "cut off at 64 bits"));
  CHECK(contains(run_command({"check", "fibonacci", "--json"}).out, R"("notes": [])"));
}

TEST_CASE("the manual has the first words of every integer family") {
  const std::string page = contents_of(CODOMATA_SOURCE "/docs/guide/integer-codes.md");
  for (const IntegerFamily& family : integer_families()) {
    CAPTURE(family.name);
    const bool needs_parameters = !family.parameters.empty() && !family.parameters.starts_with('[');
    const std::size_t row =
        page.find("\n| `" + family.name + (needs_parameters ? ":" : "") + family.parameters + '`');
    REQUIRE(row != std::string::npos);
    // The cell is `WORDS`, or `:PARAMETERS` has `WORDS`.
    const auto cell = split(split(std::string_view(page).substr(row), '|').at(3), '`');
    const IntegerCode code = integer_code(family.name + std::string(needs_parameters ? cell.at(1) : ""));
    std::uint64_t value = code.min_value();
    for (const std::string_view word : split_at_spaces(cell.at(needs_parameters ? 3 : 1)))
      CHECK(code.codeword(value++) == std::string(word));
  }
}

TEST_CASE("compare ranks codes and draws a chart") {
  const Scratch scratch;
  const Finished report = run_command(
      {"compare", "geometric:0.95", "--code", "gamma", "--code", "golomb", "--chart", scratch.path("a.svg")});
  CHECK(report.status == 0);
  CHECK(report.out.find("golomb:14") < report.out.find("gamma --offset 1"));
  CHECK(contains(contents_of(scratch.path("a.svg")), ">golomb:14</text>"));
  CHECK(contains(run_command({"compare", "--code", "gamma", "--json"}, "gap\n1\n2\n").out,
                 R"("average_length": 2,)"));
  CHECK(contains(run_command({"compare", "--code", "unary", "--weights", "-"}, "1 3\n5 1\n").out, "2.0000"));
  CHECK(run_command({"compare", "--code", "minimal-binary:4"}, "4").status == 1);
  CHECK(run_command({"compare", "zipf:1"}).status == 2);
  CHECK(contains(run_command({"compare", "normal:5"}).err, "neither a file nor one of geometric:P"));
  CHECK(contains(run_command({"lengths", "gamma", "--json"}).out,
                 R"({"length": 3, "words": "2", "probability": 0.25})"));
}

}  // namespace codomata::testing
