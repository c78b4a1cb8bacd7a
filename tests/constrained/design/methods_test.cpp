#include <bitset>

#include <doctest/doctest.h>

#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/variable_length_design.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "support/command.hpp"
#include "support/encoder_runs.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {

TEST_CASE("poles and variable-length splitting reach the classic rates with a sliding window") {
  const std::vector<std::array<std::size_t, 4>> targets{{0, 1, 2, 3}, {1, 3, 1, 2}, {1, 7, 2, 3},
                                                        {2, 7, 1, 2}, {0, 2, 4, 5}, {3, 7, 2, 5}};
  const std::string message = seeded_bytes(500, 9);
  for (const auto design : {design_by_poles, design_by_variable_length_splitting}) {
    for (const auto& [d, k, p, q] : targets) {
      if (design == design_by_poles && d == 3) continue;
      const FixedRateEncoder encoder = design(rll(d, k), {p, q}, {});
      CHECK(encoder.rate() == Rate{p, q});
      CHECK(static_cast<bool>(sliding_window(encoder)));
      const EncoderCodec codec(encoder);
      const std::string letters = sent_by(codec, message);
      CHECK(holds_none_of(letters, forbidden_runs(d, k)));
      CHECK(received_by(codec, letters).message == message);
    }
    CHECK_THROWS_AS((void)design(rll(2, 7), {2, 3}, {}), PropertyError);
  }
  CHECK(design_by_poles(rll(2, 7), {1, 2}).machine().state_count() <= 6);
}

TEST_CASE("word pairs must be a complete prefix code at one rate") {
  const auto refusal = [](std::string_view pairs) {
    return refusal_of([&] { return encoder_from_word_pairs(parse_inline_table(pairs)); });
  };
  CHECK(refusal("0=01,10=0010,11=1010") == "no error");
  CHECK(contains(refusal("0=01,10=0010"), "cannot take '11'"));
  CHECK(contains(refusal("0=01,01=0010,1=10"), "prefix code"));
  CHECK(contains(refusal("0=01,1=001"), "not equally many blocks"));
  CHECK(contains(refusal("a=01,b=00"), "not a word of data bits"));
}

TEST_CASE("bit stuffing puts a zero after five ones, as HDLC does") {
  const VariableRateEncoder encoder = design_by_bit_stuffing(load_constraint("forbid:111111"));
  CHECK(sent_by(EncoderCodec(encoder), "11111111111 0 111110", {}) ==
        "111110"
        "111110"
        "10"
        "1111100");
  CHECK(average_rate(encoder) == doctest::Approx(62.0 / 63));
  CHECK_THROWS_AS((void)design_by_bit_stuffing(rll(2, 2)), PropertyError);
  CHECK_THROWS_AS((void)design_by_bit_stuffing(homopolymer(2)), InputError);
}

TEST_CASE("bit stuffing starts with no past, in whatever order the words are") {
  // The rule itself: after each bit, send a letter for as long as the other one would end a forbidden word.
  const auto stuffed = [](const std::string& bits, const std::vector<std::string>& words) {
    std::string sent;
    for (const char bit : bits) {
      sent += bit;
      while (holds_none_of(sent + '0', words) != holds_none_of(sent + '1', words))
        sent += holds_none_of(sent + '0', words) ? '0' : '1';
    }
    return sent;
  };
  const auto designed = [](const std::string& name) { return design_by_bit_stuffing(load_constraint(name)); };
  for (const auto& [first, second] :
       {std::pair("000000", "111111"), {"000", "1111"}, {"111", "00000"}, {"0101", "1111"}}) {
    const auto listed = [](const std::string& one, const char* other) {
      return "forbid:" + one + "," + other;
    };
    for (const std::string& name : {listed(first, second), listed(second, first)}) {
      const EncoderCodec codec(designed(name));
      for (unsigned message = 0; message < 256; ++message) {
        const std::string bits = std::bitset<8>(message).to_string();
        CHECK(sent_by(codec, bits, {}) == stuffed(bits, {first, second}));
      }
    }
    CHECK(EncoderCodec(designed("rds:9+" + listed(first, second))).fingerprint() ==
          EncoderCodec(designed("rds:9+" + listed(second, first))).fingerprint());
  }
  CHECK(sent_by(EncoderCodec(designed("mtr:5,5")), "00000", {}) == "000001");
  CHECK(sent_by(EncoderCodec(designed("rll:2,7")), "0000000", {}) == "0000000100");
  CHECK(designed("rds:20").machine().state_count() == 18);
}

TEST_CASE("enumerative coding says how many bits fit") {
  const auto refusal = [](const Constraint& constraint, Rate rate) {
    return refusal_of([&] { return design_by_enumeration(constraint, rate); });
  };
  CHECK(contains(refusal(homopolymer(3), {191, 96}), "190:96"));
  // Franaszek: blocks of rll:2,7 reach the rate 1/2 only from 34 letters on.
  CHECK(contains(refusal(rll(2, 7), {16, 32}), "at most 15 bits"));
  CHECK(refusal(rll(2, 7), {17, 34}) == "no error");
}

}  // namespace codomata::testing
