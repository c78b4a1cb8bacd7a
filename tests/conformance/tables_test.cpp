#include <algorithm>

#include <doctest/doctest.h>

#include <codomata/codes/verdicts.hpp>

#include "data.hpp"

namespace codomata::testing {

TEST_CASE("published word sets get their verdicts") {
  for (const auto& row : data_rows("vectors/unique-decodability.tsv")) {
    CAPTURE(row[0]);
    const Verdicts verdicts = check(Code::from_table(parse_inline_table(row[0])));
    CHECK(verdicts.is_uniquely_decodable() == (row[1] == "yes"));
    CHECK(verdicts.is_prefix() == (row[2] == "yes"));
  }
}

TEST_CASE("standard tables get the verdicts and Kraft sums in their headers") {
  int measured = 0;
  for (const auto& entry : std::filesystem::directory_iterator(data_path("tables"))) {
    const Text text = read_text(entry.path());
    if (!contains(text.content, "# Measured:")) continue;
    CAPTURE(text.name);
    const Verdicts verdicts = check(Code::from_table(read_table(text)));
    const auto answer = [](bool value) { return std::string(value ? "yes" : "no"); };
    CHECK(contains(text.content, "Kraft sum " + verdicts.kraft_sum.value() + "; prefix-free " +
                                     answer(verdicts.is_prefix()) + "; suffix-free " +
                                     answer(verdicts.is_suffix()) + "; uniquely decodable " +
                                     answer(verdicts.is_uniquely_decodable())));
    ++measured;
  }
  CHECK(measured == 15);
}

TEST_CASE("Morse without gaps and a misprinted table are refuted") {
  const auto morse =
      find_ambiguity(Code::from_table(read_table(read_text(data_path("tables/morse-dotdash.tsv")))));
  CHECK(morse.value().text.size() == 2);
  const Finished misprint = run_command({"check", data_path("tables/english-rvlc-misprinted.tsv")});
  CHECK(misprint.status == 1);
  CHECK(contains(misprint.out, "0100010 has two parses"));
}

namespace {

std::string from_hex(const std::string& hex) {
  std::string bytes;
  for (std::size_t at = 0; at < hex.size(); at += 2)
    bytes += static_cast<char>(std::stoi(hex.substr(at, 2), nullptr, 16));
  return bytes;
}

Finished run_hpack(const std::string& command, const std::string& input, std::vector<std::string> more = {}) {
  more.insert(more.begin(),
              {command, data_path("tables/hpack.tsv"), "--symbols", "bytes", "--as", "raw", "--pad", "1"});
  return run_command(more, input);
}

}  // namespace

TEST_CASE("the HPACK examples encode and decode byte for byte") {
  for (const auto& row : data_rows("vectors/hpack-examples.tsv")) {
    CHECK(run_hpack("encode", row[0]).out == from_hex(row[1]));
    CHECK(run_hpack("decode", from_hex(row[1])).out == row[0]);
  }
}

TEST_CASE("every decoder refuses bad HPACK padding and the end-of-string symbol") {
  for (const std::string decoder : {"prefix", "sequential", "covering"}) {
    CAPTURE(decoder);
    const Finished sound = run_hpack("decode", from_hex("1f"), {"--decoder", decoder});
    CHECK(sound.status == 0);
    CHECK(sound.out == "a");
    CHECK(run_hpack("decode", from_hex("1fff"), {"--decoder", decoder}).status == 1);
    CHECK(run_hpack("decode", from_hex("18"), {"--decoder", decoder}).status == 1);
    const Finished end = run_hpack("decode", from_hex("1fffffffff"), {"--decoder", decoder});
    CHECK(end.status == 1);
    CHECK(contains(end.err, "'256' is not a byte"));
  }
}

}  // namespace codomata::testing
