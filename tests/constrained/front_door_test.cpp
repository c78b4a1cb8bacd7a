// The library as a program meets it, through its one header.
#include <list>
#include <map>
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/codomata.hpp>

#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

const std::string sample_text = "the quick brown fox jumps over the lazy dog";

std::vector<std::pair<std::string, AnyCode>> codes_of_every_kind() {
  const Weights weights = byte_weights(sample_text);
  return {
      {"table", huffman_code(sample_text)},
      {"phrases", build(Construction::tunstall, weights, {.words = 256})},
      {"feedback", build(Construction::redundancy_feedback, weights)},
      {"integers", golomb(5)},
      {"fixed rate", design(rll(1, 3), {.rate = Rate{1, 2}, .search = DesignOptions{.enough_states = 2}})},
      {"stuffing", design(mtr(5, unbounded), {.method = DesignMethod::stuffing})},
      {"enumerative", design(homopolymer(3), {15, 8}, DesignMethod::enumerative)},
      {"adaptive", load("adaptive-huffman")}};
}

}  // namespace

TEST_CASE("every kind of code sends bytes through the same calls, and saves itself or says why not") {
  for (const auto& [kind, code] : codes_of_every_kind()) {
    INFO(std::string(kind));
    const Coded sent = code.encode(sample_text);
    CHECK(code.decode(sent) == sample_text);
    CHECK(code.decode(code.letters(sent.to_string())) == sample_text);
    CHECK(code.encode(std::list<std::uint8_t>(sample_text.begin(), sample_text.end())).to_string() ==
          sent.to_string());
    CHECK(code.decode(code.encode("")).empty());
    std::ostringstream file;
    if (kind == "adaptive") {
      CHECK_THROWS_AS(code.save(file), InputError);
      CHECK_THROWS_AS(static_cast<void>(check(code)), InputError);
      CHECK_THROWS_AS(static_cast<void>(to_c(code)), InputError);
      CHECK_THROWS_AS(static_cast<void>(to_dot(code)), InputError);
      continue;
    }
    code.save(file);
    CHECK(read_code({"saved", file.str()}).decode(sent) == sample_text);
    if (kind != "feedback") CHECK(check(code).is_valid());
  }
}

TEST_CASE("symbols come back as they went in") {
  const std::vector<std::string> awkward{"a b", "\\x20", "#", "\xef\xbb\xbf", "é\n"};
  const AnyCode table =
      table_code({{"a b", "00"}, {"\\x20", "01"}, {"#", "10"}, {"\xef\xbb\xbf", "110"}, {"é\n", "111"}});
  CHECK(table.encode(awkward).to_string() == "000110110111");
  CHECK(table.decode_symbols(table.encode(awkward)) == awkward);
  const AnyCode words = regex_code("1*0");
  CHECK(words.decode_symbols(words.encode(std::vector{"110", "0"})) == std::vector<std::string>{"110", "0"});

  const std::vector<std::int64_t> values{0, -1, INT64_MAX, 7};
  const AnyCode zigzag = leb128({.sign = SignMapping::zigzag});
  CHECK(zigzag.decode_integers(zigzag.encode(values)) == values);
  CHECK_THROWS_WITH(static_cast<void>(zigzag.decode_integers<int>(zigzag.encode(values))),
                    doctest::Contains("at symbol 2"));
  try {
    static_cast<void>(table.encode(std::vector{"#", "x"}));
    FAIL("x is no symbol");
  } catch (const DataError& error) {
    CHECK(error.position() == 1);
    CHECK(error.unit() == "symbol");
  }
}

TEST_CASE("a typed call gives what its string does") {
  const std::vector<std::pair<AnyCode, const char*>> pairs{{unary(), "unary"},
                                                           {golomb(5), "golomb:5"},
                                                           {rice(2), "rice:2"},
                                                           {exp_golomb(1), "exp-golomb:1"},
                                                           {elias_gamma(), "gamma"},
                                                           {elias_delta(), "delta"},
                                                           {elias_omega(), "omega"},
                                                           {zeta(3), "zeta:3"},
                                                           {leb128(), "leb128"},
                                                           {fibonacci(), "fibonacci"},
                                                           {minimal_binary(9), "minimal-binary:9"}};
  for (const auto& [code, name] : pairs)
    CHECK(code.codec().fingerprint() == load(name).codec().fingerprint());

  // A method names itself when it refuses an option, and none takes all of these.
  const BuildOptions all{.radix = 2, .max_length = 9, .block = 2, .words = 4, .prefix = "1"};
  for (int next = 0; const BuildMethod& method : build_methods()) {
    const auto construction = static_cast<Construction>(next++);
    CHECK(refusal_of([&] { return build(construction, all); }).starts_with(method.name + " does not take `"));
  }
}

TEST_CASE("a report has typed members, and prints as the command does") {
  const CheckReport report = check(load("a=00,b=10,c=100"));
  CHECK(report.kraft_sum == Fraction(5, 8));
  CHECK(report.decoder == DecoderKind::covering);
  CHECK(!*report.complete);
  CHECK(to_json(report) == run_command({"check", "a=00,b=10,c=100", "--json"}).out);
  CHECK(!check(elias_gamma()).complete.is_known());
  CHECK(check(with_source(load("A=0,B=1,C=01"), "forbid:AB")).uniquely_decodable);
  CHECK(to_text(robustness(load("01,10,110,111"))) == run_command({"robustness", "01,10,110,111"}).out);
  CHECK(*capacity_report(rll(2, 7)).memory == 7);
  CHECK(lengths_report(fibonacci(), 7).lengths.back().words == 8);

  // Forbidden words take the code's letters, and the note says so.
  const CheckReport dna = check(load("A,C,G"), {.constraint = load_constraint("forbid:GG")});
  CHECK(dna.obedience->violation.value().forbidden == "GG");
  CHECK(dna.notes == load_constraint_for(Alphabet::of_characters("ACG"), "forbid:GG").notes());
}

TEST_CASE("real weights count as their decimals") {
  const Weights weights = weights_of(std::map<std::string, double>{{"a", 0.1}, {"b", 0.2}, {"c", 0.3}});
  CHECK(weights.counts()[0] + weights.counts()[1] == weights.counts()[2]);
  CHECK_THROWS_AS(static_cast<void>(weights_of(std::map<int, int>{{1, -1}})), InputError);
}

TEST_CASE("a user's text is never taken for an option") {
  const Finished finished = run_command({"encode", "a=0,b=1"}, "`count`");
  CHECK(contains(finished.err, "\\x60count\\x60"));
  CHECK(!contains(finished.err, "--count"));
}

}  // namespace codomata::testing
