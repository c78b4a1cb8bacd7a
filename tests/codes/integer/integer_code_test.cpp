#include <random>
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/codes/integer/chart.hpp>
#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/family.hpp>
#include <codomata/codes/integer/lengths.hpp>
#include <codomata/codes/verdicts.hpp>

#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

BitWriter bits_spelled(std::string_view text) {
  BitWriter bits;
  for (const char bit : text) bits.write(bit == '1' ? 1 : 0, 1);
  return bits;
}

std::string times(std::size_t count, std::string_view part) {
  std::string text;
  while (count-- > 0) text += part;
  return text;
}

}  // namespace

TEST_CASE("verdicts on integer codes come from their graphs") {
  const Verdicts fibonacci = check(integer_code("fibonacci").code());
  CHECK(fibonacci.is_prefix());
  CHECK(fibonacci.is_complete());
  CHECK_FALSE(fibonacci.is_suffix());
  for (const char* name : {"fibonacci-c2", "apostolico-2:2"}) {
    const Verdicts verdicts = check(integer_code(name).code());
    CHECK(verdicts.is_complete());
    CHECK_FALSE(verdicts.is_prefix());
    CHECK(*verdicts.delay == 1);
  }
  CHECK(check(integer_code("reversible-rice:2").code()).is_bifix());
  CHECK(check(integer_code("reversible-exp-golomb:1").code()).is_bifix());
  CHECK(find_suffix_pair(integer_code("goldbach-g2").code()).value().part.size() <= 4);
  CHECK(check(integer_code("golomb:5").code()).kraft_sum == "1");
  const Verdicts phased = check(integer_code("suffix-phased-in:24").code());
  CHECK(phased.is_suffix());
  CHECK_FALSE(phased.delay);
}

TEST_CASE("a regular family is whole in its graph, and any other is cut") {
  for (const char* name : {"unary", "fibonacci:3", "fibonacci-c3", "leb128", "taboo:3", "wang:3",
                           "yamamoto-flag:3", "minimal-binary:5"}) {
    CAPTURE(name);
    CHECK_FALSE(integer_code(name).is_cut());
  }
  for (const char* name : {"gamma", "delta", "omega", "punctured-1", "lbe", "semaphore:01"})
    CHECK(integer_code(name).is_cut());
  CHECK(check(integer_code("gamma").code()).kraft_sum == "18446744073709551615/18446744073709551616");
  CHECK(integer_code("gamma").code().graph().state_count() < 135);
  CHECK(integer_code("fibonacci").code().graph().state_count() < 200);
}

TEST_CASE("a word for a value past 64 bits is an error") {
  const std::map<std::string, std::string> words{
      {"gamma", times(64, "0") + '1' + times(64, "0")},
      {"exp-golomb:0", times(64, "0") + '1' + times(63, "0") + '1'},
      {"delta", "0000001000001" + times(64, "0")},
      {"omega",
       "101101000000"
       "1" +
           times(65, "0")},
      {"levenstein", "111110010000000" + times(64, "0")},
      {"zeta:3", times(21, "0") + '1' + times(66, "1")},
      {"fibonacci", times(46, "01") + '1'},
      {"fibonacci:3", times(200, "0") + "111"},
      {"fibonacci-c3", "11" + times(91, "0") + '1'},
      {"leb128", times(9, "10000000") + "00000010"},
      {"gamma-interleaved", times(64, "00") + '1'},
      {"taboo:2", times(300, "1") + "00"},
      {"wang:2", times(65, "1") + "00"},
      {"yamamoto-flag:3", times(64, "1") + "011"},
      {"punctured-1", "10" + times(64, "0") + "10"},
      {"rice:63", "110" + times(63, "0")}};
  for (const auto& [name, word] : words) {
    CAPTURE(name);
    const IntegerCode code = integer_code(name);
    const BitWriter bits = bits_spelled(word);
    CHECK(contains(refusal_of([&code, &bits] { return code.decode(bits.bits()); }), "above 2^64 - 1"));
    if (name == "fibonacci-c3") continue;
    BitReader reader(bits.bits());
    CHECK(contains(refusal_of([&code, &reader] { return code.read(reader); }), "above 2^64 - 1"));
  }
}

TEST_CASE("whatever random bits decode to encodes back to them") {
  std::mt19937_64 random(7);
  for (const char* name : {"omega", "yamamoto-recursive:100", "leb128", "stout-s:2", "wang:2", "punctured-2",
                           "nibble", "fibonacci:3", "yamamoto-flag:2", "gamma-variable-radix"}) {
    CAPTURE(name);
    const IntegerCode code = integer_code(name);
    int decoded = 0;
    for (int trial = 0; trial < 200; ++trial) {
      BitWriter bits;
      for (int part = 0; part < 4; ++part) bits.write(random(), 64);
      BitReader reader(bits.bits());
      std::uint64_t value = 0;
      if (refusal_of([&] { return value = code.read(reader); }) != "no error") continue;
      ++decoded;
      CHECK(code.codeword(value) == bits.bits().first(reader.position()).to_string());
    }
    CHECK(decoded > 20);
  }
}

TEST_CASE("codewords mix with other fields") {
  const IntegerCode gamma = integer_code("gamma");
  const IntegerCode taboo = integer_code("taboo:3");
  BitWriter out;
  gamma.write(5, out);
  out.write(6, 3);
  taboo.write(2, out);
  out.write(0, 2);
  CHECK(out.bits().to_string() ==
        "00101"
        "110"
        "01000"
        "00");
  BitReader in(out.bits());
  CHECK(gamma.read(in) == 5);
  CHECK(in.read(3) == 6);
  CHECK(taboo.read(in) == 2);
  CHECK(refusal_of([&] { return gamma.read(in); }) ==
        "at bit 15: the stream ends inside a codeword (the word starts at bit 13)");
  CHECK(in.position() == 13);
  CHECK_THROWS_AS(static_cast<void>(integer_code("fibonacci-c2").read(in)), PropertyError);
}

TEST_CASE("a length needs no word, and too long a word is not begun") {
  const IntegerCode unary = integer_code("unary");
  CHECK(unary.length(UINT64_MAX) == UINT64_MAX);
  CHECK(integer_code("golomb:1").length(UINT64_MAX) == UINT64_MAX);
  CHECK(integer_code("exp-golomb:0").length(UINT32_MAX) == 65);
  CHECK(integer_code("exp-golomb:0").length(UINT64_MAX) == 129);
  BitWriter out;
  CHECK_THROWS_AS(unary.encode(std::vector<std::uint64_t>{2, std::uint64_t{1} << 63}, out), LimitError);
  CHECK(out.bits().to_string() == "10");
  CHECK(contains(refusal_of([&] { return unary.length(0); }), "outside the domain of unary, 1 to"));
}

TEST_CASE("a name has one spelling, and wrong parameters are named") {
  CHECK(integer_code("golomb:05").name() == "golomb:5");
  CHECK(integer_code("fibonacci:2").name() == "fibonacci");
  const auto refusal = [](const char* name) { return refusal_of([=] { return integer_code(name); }); };
  CHECK(refusal("golomb") == "golomb:M: M is missing");
  CHECK(refusal("rice:64") == "rice:K: K must be a number from 0 to 63, not '64'");
  CHECK(refusal("gamma:1") == "gamma: it has no parameters");
  CHECK(contains(refusal("start-step-stop:3,2,8"), "I plus a multiple of J"));
  CHECK(contains(refusal("start-stop:0"), "the empty word"));
  CHECK(contains(refusal("semaphore:12"), "PATTERN must be"));
  CHECK(contains(refusal("gama"), "did you mean 'gamma'"));
}

TEST_CASE("signed values take the words in the stated orders") {
  const auto rows = [](const char* name, SignMapping sign) {
    std::string text;
    for (const TableRow& row : IntegerCodec(integer_code(name), {.sign = sign}).rows({.count = 5}, {})) {
      text += row.symbol + '=' + row.codeword + ' ';
    }
    return text;
  };
  CHECK(rows("gamma", SignMapping::zigzag) == "0=1 -1=010 1=011 -2=00100 2=00101 ");
  CHECK(rows("exp-golomb:0", SignMapping::h264) == "0=1 1=010 -1=011 2=00100 -2=00101 ");
  CHECK(rows("unary", SignMapping::sign_bit) == "0=0 1=100 -1=101 2=1100 -2=1101 ");
  CHECK(rows("gamma-interleaved", SignMapping::sign_bit) == "0=1 1=0010 -1=0011 2=0110 -2=0111 ");
  CHECK_THROWS_AS(rows("fibonacci-c2", SignMapping::sign_bit), PropertyError);
}

TEST_CASE("each mapping gives back the ends of its domain, and refuses what lies past them") {
  std::vector<IntegerOptions> all{{}, {.offset = 1}, {.offset = INT64_MIN}, {.offset = INT64_MAX}};
  for (const SignMapping sign : all_sign_mappings) all.push_back({.sign = sign});
  for (const char* name :
       {"fibonacci", "leb128", "minimal-binary:6", "minimal-binary:7", "taboo:3", "rice:62"}) {
    for (const IntegerOptions& options : all) {
      CAPTURE(name);
      const IntegerCodec codec(integer_code(name), options);
      for (const IntegerValue value : {codec.min_value(), codec.max_value()}) {
        BitWriter word;
        codec.integer_code().write(codec.number_of(value), word);
        CHECK((codec.value_of(codec.integer_code().decode(word.bits()).at(0)) == value));
      }
      CHECK_THROWS_AS(static_cast<void>(codec.number_of(codec.min_value() - 1)), DataError);
      CHECK_THROWS_AS(static_cast<void>(codec.number_of(codec.max_value() + 1)), DataError);
    }
  }
  CHECK(IntegerCodec(integer_code("leb128"), {.sign = SignMapping::zigzag}).number_of(INT64_MIN) ==
        UINT64_MAX);
}

TEST_CASE("a fingerprint depends on the name and the options alone") {
  const auto print = [](const char* name, IntegerOptions options) {
    return IntegerCodec(integer_code(name), options).fingerprint();
  };
  CHECK(print("fibonacci:2", {}) == print("fibonacci", {.offset = 0}));
  CHECK(print("gamma", {.sign = SignMapping::zigzag}) == print("gamma", {SignMapping::zigzag, 1}));
  CHECK(print("gamma", {}) != print("gamma", {.offset = 1}));
  CHECK(print("gamma", {.sign = SignMapping::zigzag}) != print("gamma", {.sign = SignMapping::h264}));
  CHECK(print("rice:2", {}) != print("rice:3", {}));
}

TEST_CASE("a user's graph gets an encoder, or the reason why not") {
  const auto code_of = [](const std::function<Subcode(IntegerGraph&)>& build) {
    IntegerGraph graph;
    const Subcode words = build(graph);
    return IntegerCode("mine", std::move(graph), words);
  };
  // The remainder comes first, so the search starts from the end.
  const IntegerCode swapped = code_of([](IntegerGraph& graph) {
    const Subcode quotient = graph.repeat(Bit::one, 3, graph.word("0"));
    return graph.table({{"0", quotient}, {"10", quotient + 1}, {"11", quotient + 2}});
  });
  CHECK(swapped.codeword(11) == "111110");
  const IntegerCode clash = code_of([](IntegerGraph& graph) { return graph.ranked("0|01|10"); });
  CHECK(contains(refusal_of([&] { return clash.decoder(); }), "not uniquely decodable"));
  CHECK(contains(refusal_of([&] {
                   return code_of(
                       [](IntegerGraph& graph) { return graph.repeat(Bit::one, 0, graph.word("0")); });
                 }),
                 "cannot be encoded"));
  CHECK(contains(refusal_of([] {
                   return IntegerGraph().table({{"01", IntegerGraph::end}, {"0", IntegerGraph::end}});
                 }),
                 "begins another"));
  CHECK(contains(refusal_of([] {
                   return IntegerGraph().machine(0, [](int state, const auto& to) { return to(state + 1); });
                 }),
                 "after a bit"));
}

TEST_CASE("lengths, implied probabilities and ratios") {
  const IntegerCode code = integer_code("fibonacci");
  std::string counts;
  for (const LengthClass& words : length_distribution(code, 8))
    counts += std::to_string(words.length) + ':' + words.count + ' ';
  CHECK(counts == "2:1 3:1 4:2 5:3 6:5 7:8 8:13 ");
  CHECK(length_distribution(integer_code("gamma"), 127).back().probability == 0x1p-64);
  CHECK(implied_probability(integer_code("prefix-c1"), 4) == 0.03125);
  CHECK(*length_ratio(integer_code("gamma"), 1024) == doctest::Approx(2.1));
  CHECK_FALSE(length_ratio(code, 1));
}

TEST_CASE("a chart keeps names as text") {
  IntegerGraph graph;
  const Subcode words = graph.field(4);
  std::ostringstream svg;
  write_length_chart(svg, std::vector{IntegerCode("<a&b>", graph, words), integer_code("unary")}, UINT64_MAX);
  CHECK(contains(svg.str(), ">&#60;a&#38;b&#62;</text>"));
  CHECK(contains(svg.str(), ">unary</text>"));
  CHECK_THROWS_AS(write_length_chart(svg, {}, 10), InputError);
}

}  // namespace codomata::testing
