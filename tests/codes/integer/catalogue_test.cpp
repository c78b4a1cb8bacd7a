// What must hold for every built-in integer code.
#include <random>
#include <set>

#include <doctest/doctest.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/codes/integer/family.hpp>
#include <codomata/core/detail/bit_packer.hpp>

#include "support/loop_watch.hpp"

namespace codomata::testing {
namespace {

// A family with parameters that is missing here fails the test.
std::vector<std::string> definitions_of(const IntegerFamily& family) {
  if (family.parameters.empty()) return {family.name};
  const std::vector<std::string> sizes{"2", "3", "24", "64", "1000", "18446744073709551615"};
  const std::map<std::string, std::vector<std::string>> parameters{
      {"golomb", {"1", "3", "14", "18446744073709551615"}},
      {"rice", {"0", "4", "63"}},
      {"exp-golomb", {"0", "3", "63"}},
      {"subexponential", {"0", "2", "63"}},
      {"yamamoto-recursive", {"1", "00", "100", "01101"}},
      {"stout-r", {"2", "3", "8"}},
      {"stout-s", {"2", "3", "8"}},
      {"zeta", {"1", "3", "7", "32"}},
      {"start-step-stop", {"3,2,9", "0,1,inf", "2,0,inf", "5,0,5", "63,64,inf", "0,7,700"}},
      {"start-stop", {"2,3,1,2", "0,0,0", "64", "60,30,1"}},
      {"buckets", {"1", "3,5,1,100", "7,18446744073709551615,2"}},
      {"minimal-binary", sizes},
      {"suffix-phased-in", sizes},
      {"recursive-phased-in", sizes},
      {"gamma-radix", {"1", "2", "7", "32"}},
      {"comma", {"3", "4", "32"}},
      {"taboo-block", {"2", "5"}},
      {"fibonacci", {"2", "3", "7", "32"}},
      {"apostolico-1", {"2", "4"}},
      {"apostolico-2", {"2", "4"}},
      {"semaphore", {"0", "101", "0110"}},
      {"capocelli", {"1", "2", "4"}},
      {"taboo", {"2", "4"}},
      {"wang", {"2", "3", "6"}},
      {"yamamoto-flag", {"2", "3", "5"}},
      {"yamamoto-dvfl", {"2,1", "3,4"}},
      {"reversible-rice", {"0", "2", "63"}},
      {"reversible-exp-golomb", {"0", "1", "9"}},
      {"additive", {"12", "2,40"}},
      {"ulam", {"1,2", "2,5"}},
      {"hpack-integer", {"1", "5", "8"}}};
  std::vector<std::string> definitions;
  for (const std::string& text : parameters.at(family.name)) definitions.push_back(family.name + ':' + text);
  return definitions;
}

// The ends of the range, 2^k and its neighbours, and random values of all sizes; but no very long word.
std::vector<std::uint64_t> trial_values(const IntegerCode& code) {
  std::set<std::uint64_t> values{code.max_value() - 1, code.max_value()};
  std::mt19937_64 random(4);
  for (unsigned k = 0; k < 64; ++k) {
    const std::uint64_t power = std::uint64_t{1} << k;
    values.insert({k, power - 1, power, power + 1, random() >> k, random() >> k});
  }
  std::erase_if(values, [&](std::uint64_t value) {
    return value < code.min_value() || value > code.max_value() || code.length(value) > 3000;
  });
  std::vector<std::uint64_t> shuffled(values.begin(), values.end());
  std::shuffle(shuffled.begin(), shuffled.end(), random);
  return shuffled;
}

void check_round_trips(const IntegerCode& code) {
  const std::vector<std::uint64_t> values = trial_values(code);
  REQUIRE_FALSE(values.empty());
  std::string words;
  for (const std::uint64_t value : values) {
    CAPTURE(value);
    const std::string word = code.codeword(value);
    REQUIRE(word.size() == code.length(value));
    words += word;
  }
  BitWriter message;
  code.encode(values, message);
  CHECK(message.bits().to_string() == words);
  CHECK(code.decode(message.bits()) == values);

  if (find_prefix_pair(code.code())) return;
  BitReader reader(message.bits());
  for (const std::uint64_t value : values) REQUIRE(code.read(reader) == value);
}

// So many values are written from tables. The first ones are small, so they go several at a time.
void check_bulk(const IntegerCode& code) {
  std::mt19937_64 random(5);
  std::vector<std::uint64_t> values;
  BitWriter singly;
  for (std::size_t at = 0; at < 5500; ++at) {
    const std::uint64_t size = at < 4500 ? random() % 6 : random() >> (8 + random() % 56);
    const std::uint64_t value = std::min(code.min_value() + size, code.max_value());
    if (code.length(value) > 200) continue;
    values.push_back(value);
    code.write(value, singly);
  }
  BitWriter together;
  const bool has_short_words = code.length(code.min_value()) <= PackedWord::longest;
  const std::vector tables{TunedLoop::words_by_magnitude, TunedLoop::words_by_groups,
                           TunedLoop::words_by_strides};
  in_each_build(has_short_words ? tables : std::vector<TunedLoop>(), [&] {
    together.clear();
    code.encode(values, together);
    CHECK((together.bits().to_string() == singly.bits().to_string()));
    CHECK((code.decode(together.bits()) == values));
  });

  values.push_back(code.min_value() > 0 ? 0 : code.max_value() + 1);
  if (values.back() == code.min_value()) return;
  together.clear();
  CHECK_THROWS_AS(code.encode(values, together), DataError);
  CHECK(together.size() == singly.size());
}

}  // namespace

TEST_CASE("every integer code is uniquely decodable, and gives its values back") {
  for (const IntegerFamily& family : integer_families()) {
    for (const std::string& definition : definitions_of(family)) {
      CAPTURE(definition);
      const IntegerCode code = integer_code(definition);
      CHECK_FALSE(find_ambiguity(code.code()));
      check_round_trips(code);
      check_bulk(code);
    }
  }
}

TEST_CASE("every integer code reaches 2^64 - 1, unless it is finite or has a stated bound") {
  const std::map<std::string, std::uint64_t> bounds{{"lbe", 523776},
                                                    {"lbe-tables", 176736},
                                                    {"goldbach-g0", 1000},
                                                    {"goldbach-g1", 10000},
                                                    {"goldbach-g2", 10000},
                                                    {"additive", 10000},
                                                    {"ulam", 10000},
                                                    {"start-step-stop", 679},
                                                    {"start-stop", 355},
                                                    {"buckets", 0},
                                                    {"minimal-binary", 1},
                                                    {"suffix-phased-in", 1},
                                                    {"recursive-phased-in", 1},
                                                    {"semaphore", 255},
                                                    {"capocelli", 32639},
                                                    {"quic", (1ULL << 62) - 1},
                                                    {"utf-8", 0x10ffff}};
  for (const IntegerFamily& family : integer_families()) {
    CAPTURE(family.name);
    const IntegerCode code = integer_code(definitions_of(family)[0]);
    CHECK(code.max_value() == (bounds.contains(family.name) ? bounds.at(family.name) : UINT64_MAX));
    CHECK(family.summary.find(code.is_signed()                 ? "from -"
                              : code.min_value() == 0          ? "from 0"
                              : code.max_value() == UINT64_MAX ? "from 1"
                                                               : "1 to ") != std::string::npos);
  }
}

}  // namespace codomata::testing
