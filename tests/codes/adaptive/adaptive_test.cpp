#include <map>
#include <random>

#include <doctest/doctest.h>

#include <codomata/codes/adaptive/adaptive.hpp>
#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/optimal/cost.hpp>
#include <codomata/codes/optimal/huffman.hpp>

#include "support/command.hpp"
#include "support/refusal.hpp"
#include "support/streams.hpp"

namespace codomata::testing {
namespace {

constexpr std::array adaptive_names{"adaptive-huffman",   "dynamic-feedback", "dynamic-feedback:2",
                                    "dynamic-feedback:5", "adaptive-golomb",  "simple-9"};

std::string skewed_bytes(std::mt19937& random, std::size_t size) {
  const std::size_t spread = 1 + random() % 9;
  std::string bytes(size, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random() % (1U << random() % spread));
  return bytes;
}

std::string bits_from(const Codec& codec, const std::string& bytes) {
  return codec.encoder(SymbolForm::bytes, {}).apply(BitSpan(bytes)).bits().to_string();
}

TEST_CASE("adaptive codes bring bytes back in every form") {
  std::mt19937 random(1);
  for (const std::string name : adaptive_names) {
    CAPTURE(name);
    const auto codec = standard_catalogue().load(name);
    for (std::size_t size = 0; size < 40; ++size) CHECK(comes_back(*codec, skewed_bytes(random, size)));
    for (int round = 0; round < 6; ++round) CHECK(comes_back(*codec, skewed_bytes(random, 5000)));
    CHECK(comes_back(*codec, std::string(40'000, '\0') + "x" + std::string(900, '\xff')));
    CHECK(contains(refusal_of([&] { return codec->code(); }), "is not a finite machine"));
  }
}

TEST_CASE("a damaged or cut stream is an error, or the exact encoding of what it gives") {
  std::mt19937 random(2);
  for (const std::string name : adaptive_names) {
    CAPTURE(name);
    const auto codec = standard_catalogue().load(name);
    int errors = 0;
    for (int round = 0; round < 200; ++round) {
      std::string bits = bits_from(*codec, skewed_bytes(random, 30));
      if (round % 2 == 0) bits.resize(random() % bits.size());
      if (round % 2 == 1) bits[random() % bits.size()] ^= 1;
      try {
        const std::string bytes = decoded_by(*codec, bits, {.symbols = SymbolForm::bytes});
        // Simple-9 also reads words that are not filled as well as they could be.
        if (name != "simple-9") CHECK(bits_from(*codec, bytes) == bits);
      } catch (const DataError&) {
        ++errors;
      }
    }
    CHECK(errors > 20);
  }
}

TEST_CASE("the adaptive Huffman tree is always a Huffman tree") {
  std::mt19937 random(3);
  const auto codec = adaptive_huffman();
  CHECK(bits_from(*codec, "aab") ==
        "01100001"
        "1"
        "0"
        "01100010");
  for (int round = 0; round < 10; ++round) {
    Transcoder encoder = codec->encoder(SymbolForm::bytes, {});
    std::map<char, std::uint64_t> seen;
    for (const char byte : skewed_bytes(random, 120)) {
      BitWriter bits;
      encoder.feed(BitSpan(std::string_view(&byte, 1)), bits);
      ++seen[byte];
      std::vector<std::uint64_t> counts{0};
      std::uint64_t cost = 0;
      for (const auto& [known, count] : seen) {
        Transcoder copy = encoder;
        bits.clear();
        copy.feed(BitSpan(std::string_view(&known, 1)), bits);
        cost += count * bits.size();
        counts.push_back(count);
      }
      CHECK((cost == total_cost(huffman(Weights(counts)), Weights(counts), LetterCosts::equal(2))));
    }
  }
}

TEST_CASE("adaptive Golomb follows the runs of Salomon 2.23") {
  // After runs of 10, 15 and 21 zeros, -1 / log2(p) rounds to 7, 9 and 11.
  const std::string runs = std::string(10, '0') + '1' + std::string(15, '0') + '1' + std::string(21, '0') +
                           '1' + std::string(11, '0');
  CHECK(encoded_by(*adaptive_golomb(), runs, {.symbols = SymbolForm::chars}) ==
        "11111111110"
        "110010"
        "110011"
        "10000\n");
  CHECK(decoded_by(*adaptive_golomb(), encoded_by(*adaptive_golomb(), "0 0 1 1 0", {}), {}) == "0 0 1 1 0\n");
}

TEST_CASE("dynamic feedback points back, and feeds its choices forward") {
  // Salomon 1.10 works through the last five symbols.
  CHECK(bits_from(*dynamic_feedback(3), "ABBACBBBAADA").ends_with("10010001000100010"));
  // From the end: A takes the nearer of its two copies; B is new; the second A has one copy.
  CHECK(bits_from(*dynamic_feedback(3), "AABA") ==
        "000"
        "01000001"
        "001"
        "000"
        "01000010"
        "010");
  // The third A has two choices, and takes the one that carries the 0 of the next block.
  CHECK(bits_from(*dynamic_feedback(3), "AAAB") ==
        "000"
        "01000001"
        "001"
        "001"
        "00"
        "01000010");
  CHECK(contains(refusal_of([] { return decoded_by(*dynamic_feedback(3), "011", {}); }),
                 "bit 2: a block points before"));
  CHECK(contains(refusal_of([] {
                   return decoded_by(*dynamic_feedback(2),
                                     "00"
                                     "01000001"
                                     "01"
                                     "10"
                                     "1",
                                     {});
                 }),
                 "without end"));
}

TEST_CASE("Simple-9 packs the example of Salomon 1.12") {
  const std::string numbers = "4 6 1 1 3 5 1 7 1 13 20 1 12 20\n";
  const std::string words =
      "0010"
      "011101000000010100000110000"
      "0"
      "0100"
      "0110010011000000101110011"
      "000\n";
  CHECK(encoded_by(*simple9(), numbers, {}) == words);
  CHECK(decoded_by(*simple9(), words, {}) == numbers);
  CHECK(decoded_by(*simple9(), encoded_by(*simple9(), "268435456 1", {}), {}) == "268435456 1\n");
  for (const std::string token : {"0", "268435457", "-1", "x"}) {
    CHECK(contains(refusal_of([&] { return encoded_by(*simple9(), token, {}); }),
                   "takes the numbers 1 to 268435456"));
  }
  CHECK(contains(refusal_of([] { return decoded_by(*simple9(), "1001" + std::string(28, '0'), {}); }),
                 "the selector is 9"));
  CHECK(contains(refusal_of([] { return decoded_by(*simple9(), "0010" + std::string(28, '1'), {}); }),
                 "unused bits"));
  CHECK(contains(refusal_of([] { return decoded_by(*simple9(), "0010", {}); }), "inside a 32-bit word"));
}

}  // namespace
}  // namespace codomata::testing
