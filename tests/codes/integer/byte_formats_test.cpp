#include <random>

#include <doctest/doctest.h>

#include <codomata/codomata.hpp>

#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

using std::string_literals::operator""s;

// The values that a whole decoder and a coder both read, or "refused".
std::string read_as(const AnyCode& code, const std::string& bytes) {
  std::string whole = "refused";
  std::string single;
  static_cast<void>(refusal_of([&] { return whole = code.decode(BitSpan(bytes), SymbolForm::tokens); }));
  const auto read_all = [&](const auto& coder) {
    for (MsbBitReader in(bytes); !in.at_end();) single += std::to_string(in.read(coder)) + " ";
    return single;
  };
  if (refusal_of([&] {
        return code.integers()->sign() ? read_all(SignedCoder(code)) : read_all(IntegerCoder(code));
      }) != "no error")
    single = "refused ";
  single.pop_back();
  if (whole.ends_with('\n')) whole.pop_back();
  CHECK(whole == single);
  return whole;
}

// As DWARF's appendix C computes it.
std::string signed_groups(std::int64_t value) {
  std::string bytes;
  for (bool has_more = true; has_more;) {
    const auto group = static_cast<unsigned>(value & 0x7f);
    value >>= 7;
    has_more = value != (group < 0x40 ? 0 : -1);
    bytes += static_cast<char>(group | (has_more ? 0x80 : 0));
  }
  return bytes;
}

}  // namespace

TEST_CASE("the integers of formats have the bytes that their standards print") {
  const std::vector<std::array<std::string, 3>> examples{
      {"vlq", "0", "\x00"s},
      {"vlq", "128", "\x81\x00"s},
      {"vlq", "16383", "\xff\x7f"},
      {"vlq", "2097152", "\x81\x80\x80\x00"s},
      {"vlq", "268435455", "\xff\xff\xff\x7f"},
      {"quic", "37", "%"},
      {"quic", "15293", "\x7b\xbd"},
      {"quic", "494878333", "\x9d\x7f\x3e\x7d"},
      {"quic", "151288809941952652", "\xc2\x19\x7c\x5e\xff\x14\xe8\x8c"},
      {"sleb128", "-2", "~"},
      {"sleb128", "127", "\xff\x00"s},
      {"sleb128", "-128", "\x80\x7f"},
      {"sleb128", "-129", "\xff\x7e"},
      {"hpack-integer:8", "42", "*"},
      {"hpack-integer:8", "255", "\xff\x00"s},
      {"utf-8", "65", "A"},
      {"utf-8", "913", "\xce\x91"},
      {"utf-8", "8802", "\xe2\x89\xa2"},
      {"utf-8", "144308", "\xf0\xa3\x8e\xb4"}};
  for (const auto& [name, value, bytes] : examples) {
    const std::array example{name, value};
    INFO(example[0], " ", example[1]);
    for (const bool is_lenient : {false, true}) {
      const AnyCode code = load(name, {.integers = {.lenient = is_lenient}});
      CHECK(code.encode(value, SymbolForm::tokens).bits().chars() == bytes);
      CHECK(read_as(code, bytes) == value);
    }
  }
  CHECK(load("hpack-integer:5").encode(std::vector{10, 1337}).to_string() ==
        "01010"
        "11111"
        "10011010"
        "00001010");
}

TEST_CASE("sleb128 agrees with its definition over all 64 bits") {
  std::mt19937_64 random(1);
  std::vector<std::int64_t> values{INT64_MIN, INT64_MAX, 63, 64, -64, -65};
  while (values.size() < 600) values.push_back(static_cast<std::int64_t>(random()) >> random() % 64);
  std::string bytes;
  for (const std::int64_t value : values) bytes += signed_groups(value);
  const AnyCode code = sleb128();
  CHECK((code.encode(values).bits().chars() == bytes));
  CHECK(code.decode_integers(BitSpan(bytes)) == values);
  const SignedCoder coder(code);
  MsbBitReader in(bytes);
  for (const std::int64_t value : values) CHECK(in.read(coder) == value);
}

TEST_CASE("padded forms need leniency, and what no format allows is always refused") {
  const std::string zeros(12, '\x80');
  const std::vector<std::array<std::string, 3>> forms{
      {"leb128", "\x85\x80\x00"s, "5"},
      {"leb128", "\x85" + zeros + '\0', "5"},
      {"vlq", zeros + "\x05", "5"},
      {"quic", "\x40\x25", "37"},
      {"sleb128", "\x85\x00"s, "5"},
      {"sleb128", "\xfe" + std::string(12, '\xff') + "\x7f", "-2"},
      {"hpack-integer:8", "\xff\x81\x00"s, "256"},
      {"leb128", zeros + "\x01", "refused"},
      {"leb128", std::string(9, '\xff') + "\x02", "refused"},
      {"vlq", "\x82" + std::string(8, '\x80') + '\0', "refused"},
      {"sleb128", std::string(9, '\x80') + "\x01", "refused"},
      {"hpack-integer:8", std::string(10, '\xff') + "\x01", "refused"},
      {"utf-8", "\xc0\x80", "refused"},
      {"utf-8", "\xe0\x9f\xbf", "refused"},
      {"utf-8", "\xed\xa0\x80", "refused"},
      {"utf-8", "\xf4\x90\x80\x80", "refused"},
      {"utf-8", "\x80", "refused"}};
  for (const auto& [name, bytes, value] : forms) {
    INFO((name + " " + BitSpan(bytes).to_string()));
    CHECK(read_as(load(name), bytes) == "refused");
    CHECK(read_as(load(name, {.integers = {.lenient = true}}), bytes) == value);
  }
  CHECK(refusal_of([] {
          return load("utf-8").encode(std::vector{0xd800});
        }).ends_with("utf-8 has no codeword for 55296"));
  CHECK(load("utf-8").rows({.from = 0xd7ff, .count = 2})[1].symbol == "57344");
  CHECK(refusal_of([] { return elias_gamma({.lenient = true}); }) ==
        "gamma has no padded forms for `lenient` to allow");
}

TEST_CASE("the run of a Golomb code may be of zeros") {
  const IntegerOptions zeros{.unary = Bit::zero};
  CHECK(unary(zeros).encode(std::vector{3}).to_string() == "001");
  CHECK(golomb(3, zeros).encode(std::vector{7}).to_string() == "00110");
  CHECK(rice(3, {.sign = SignMapping::zigzag, .unary = Bit::zero}).encode(std::vector{-11}).to_string() ==
        "001101");
  CHECK(rice(3, zeros).codec().fingerprint() != rice(3).codec().fingerprint());
  CHECK(rice(3, {.unary = Bit::one}).codec().fingerprint() == rice(3).codec().fingerprint());
  CHECK_THROWS_AS(elias_gamma(zeros), InputError);
}

}  // namespace codomata::testing
