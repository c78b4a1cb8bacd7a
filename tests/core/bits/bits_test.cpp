#include <map>

#include <doctest/doctest.h>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/packing.hpp>
#include <codomata/core/word_set.hpp>

#include "support/brute_force.hpp"

namespace codomata::testing {

TEST_CASE("fields of every width come back from every offset") {
  Random random(1);
  std::string expected;
  std::vector<std::pair<std::uint64_t, unsigned>> fields;
  BitWriter writer;
  for (int count = 0; count < 2000; ++count) {
    const unsigned width = random.between(0, 64);
    std::uint64_t value = 0;
    for (const Letter bit : random.word(width, 2)) {
      value = value << 1 | bit;
      expected += bit == 0 ? '0' : '1';
    }
    writer.write(value | (width < 64 ? UINT64_MAX << width : 0), width);
    fields.emplace_back(value, width);
  }
  CHECK(writer.bits().to_string() == expected);
  BitReader reader(writer.bits());
  for (const auto& [value, width] : fields) CHECK(reader.read(width) == value);
  CHECK_THROWS_AS(reader.read(1), DataError);

  BitWriter copy;
  copy.write(1, 3);
  copy.write(writer.bits().after(5));
  CHECK(copy.bits().to_string() == "001" + expected.substr(5));
}

TEST_CASE("a packing refuses what is not a letter") {
  const Packing ternary = Packing::of_letters(Alphabet::digits(3));
  CHECK(ternary.pack(Word{2, 0, 1}).bits().to_string() == "100001");
  CHECK_THROWS_AS((void)ternary.unpack(BitSpan("\xc0")), DataError);
  const Packing bytes = Packing::of_bytes(Alphabet({"256", "7", "07"}));
  CHECK(bytes.field_of(1) == 7);
  CHECK(!bytes.field_of(0));
  CHECK(!bytes.field_of(2));
}

TEST_CASE("a word set numbers words as a map would") {
  Random random(2);
  WordSet set;
  std::map<Word, std::size_t> map;
  for (int count = 0; count < 5000; ++count) {
    const Word word = random.word(random.below(8), 3);
    CHECK(set.find(word).has_value() == map.contains(word));
    CHECK(set.insert(word).index == map.emplace(word, map.size()).first->second);
  }
}

TEST_CASE("users' text stays text") {
  CHECK(json_string("a\"\\\n\xff é") == R"("a\"\\\u000a\ufffd é")");
  CHECK(in_quotes("\x1b[0m") == R"('\x1b[0m')");
  CHECK(!is_utf8("\xc0\x80"));
  CHECK(!is_utf8("\xed\xa0\x80"));
  CHECK(to_unsigned("18446744073709551615") == UINT64_MAX);
  CHECK(!to_unsigned("18446744073709551616"));
  CHECK(!to_unsigned("-1"));
}

}  // namespace codomata::testing
