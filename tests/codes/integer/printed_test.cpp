// The codes whose conventions come from printed tables and standards.
#include <doctest/doctest.h>

#include <codomata/codes/integer/family.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata::testing {
namespace {

// `rows` are N=WORD, with any bars in a word left out.
void check_printed_words(const std::string& definition, std::string_view rows) {
  CAPTURE(definition);
  const IntegerCode code = integer_code(definition);
  for (const std::string_view row : split_at_spaces(rows)) {
    const auto fields = split(row, '=');
    std::string word(fields[1]);
    std::erase(word, '|');
    CAPTURE(std::string(row));
    CHECK(code.codeword(parse_unsigned(fields[0], "n")) == word);
  }
}

// Yamamoto and Ochi's steps for the growing flag, on strings.
std::string growing_flag_word(std::uint64_t value, std::size_t flag, std::size_t growth) {
  const std::string digits = binary_digits(value).substr(1);
  const auto grow = [&](std::size_t done) { flag += done + 1 > growth * flag * (flag - 1) ? 1 : 0; };
  std::string word;
  std::size_t done = 0;
  while (done + flag - 1 <= digits.size()) {
    const std::string start = '1' + std::string(flag - 2, '0');
    const bool is_stuffed = digits.compare(done, start.size(), start) == 0;
    word += is_stuffed ? start + '1' : digits.substr(done, 1);
    done += is_stuffed ? start.size() : 1;
    grow(done);
  }
  grow(digits.size());
  return word + digits.substr(done) + '1' + std::string(flag - 1, '0');
}

}  // namespace

TEST_CASE("Fenwick's gamma codes of higher radix") {
  check_printed_words("gamma-radix:1", "1=1 13=01|00|01|1");
  check_printed_words("gamma-radix:7", "1=1|1000000 128=0|0000000|1|1000000");
  check_printed_words("gamma-variable-radix", "1234=00|010|0010|01100|110000");
}

TEST_CASE("LEB128 has the bytes of DWARF's examples") {
  check_printed_words("leb128",
                      "0=00000000 2=00000010 127=01111111 128=10000000|00000001 129=10000001|00000001 "
                      "12857=10111001|01100100 624485=11100101|10001110|00100110");
}

TEST_CASE("Salomon's buckets, commas, doubled digits and location tables") {
  check_printed_words("buckets:1,2,4,8", "0=0 9=1110|010");
  check_printed_words("buckets:3,5", "0=0|0 1=0|10 3=10|00 7=10|111");
  check_printed_words("comma:2", "0=11 8=10|01|11 18=01|10|10|11 64=10|01|00|00|11");
  check_printed_words("comma:4", "0=1111 15=1110|1111 16=0001|0000|1111");
  check_printed_words("doubled", "9=11|00|00|11|01");
  check_printed_words("doubled-header", "51=11|11|00|01|110011");
  check_printed_words("lbe-tables",
                      "1=101 2=011 5=0011 9=00011 10=11|101 11=11|011 12=100001 19=11|0011 30=1111|101 "
                      "38=00000011 43=11|000011 46=1111|0011");
}

TEST_CASE("Stout's codes have the prefixes of Salomon's Table 2.20") {
  const std::map<std::string, std::map<unsigned, std::string>> prefixes{
      {"stout-s:2",
       {{1, "01"},
        {3, "11"},
        {4, "00100"},
        {7, "00111"},
        {8, "011000"},
        {15, "011111"},
        {16, "1010000"},
        {32, "11100000"},
        {64, "001001000000"}}},
      {"stout-s:3",
       {{1, "001"}, {7, "111"}, {8, "0001000"}, {16, "00110000"}, {32, "010100000"}, {64, "0111000000"}}},
      {"stout-r:2", {{3, "11"}, {10, "111001010"}, {15, "111001111"}}},
      {"stout-r:3", {{10, "1001010"}}},
      {"stout-r:5", {{10, "01010"}}}};
  for (const auto& [definition, rows] : prefixes) {
    const IntegerCode code = integer_code(definition);
    for (const auto& [digits, prefix] : rows) {
      CHECK(code.codeword(UINT64_MAX >> (64 - digits)) == prefix + '0' + std::string(digits, '1'));
    }
  }
}

TEST_CASE("the growing flag follows its authors' steps") {
  for (const auto& [flag, growth] : {std::pair{2U, 1U}, {3U, 2U}, {4U, 1U}, {8U, 1U}, {9U, 1U}}) {
    const IntegerCode code =
        integer_code("yamamoto-dvfl:" + std::to_string(flag) + ',' + std::to_string(growth));
    for (std::uint64_t step = 1; step < 2000; ++step) {
      for (const std::uint64_t value : {step, (step * 0x9e3779b97f4a7c15 >> step % 64) | 1}) {
        REQUIRE(code.codeword(value) == growing_flag_word(value, flag, growth));
      }
    }
  }
}

TEST_CASE("Fibonacci codes of higher order win where Fraenkel and Klein's Table 1 says") {
  // For order 6 the table has 12821, against its own definition.
  const IntegerCode plain = integer_code("fibonacci");
  for (const auto& [order, size] : {std::pair{3, 158U}, {4, 687U}, {5, 2972U}, {6, 13021U}, {7, 57626U}}) {
    const IntegerCode higher = integer_code("fibonacci:" + std::to_string(order));
    std::uint64_t count = 0;
    for (std::int64_t excess = 0; count == 0 || excess > 0;) {
      ++count;
      excess += static_cast<std::int64_t>(higher.length(count) - plain.length(count));
    }
    CHECK(count == size);
  }
}

TEST_CASE("the Goldbach codes have the words of Salomon's Tables 2.38, 2.40 and 2.42") {
  check_printed_words("goldbach-g0",
                      "1=11 2=101 3=011 4=1001 5=0101 6=0011 7=00101 8=010001 9=00011 10=0010001 11=000101 "
                      "12=000011 13=0000101 14=00010001");
  // The table is by 2(n + 3). It misprints 18, and for 10 it passes over the shorter 5 + 5.
  check_printed_words(
      "goldbach-g1",
      "1=010|010 2=011|1 3=011|010 4=00100|1 5=011|011 7=00100|011 12=00110|010 17=00111|011 "
      "22=00110|00111 27=0001010|010 32=0001010|00100 37=0001100|011 42=0001110|010 47=0001111|010");
  // For 10 the table has another word of this length, and for 16 a longer one.
  check_printed_words(
      "goldbach-g2",
      "1=110 2=111 3=0101 4=010010 5=0111 6=011010 7=001001 8=011011 9=1011011 10=00100011 11=001011 "
      "12=00101010 13=001101 14=00110010 15=100110010 16=00110011 17=001111 18=00111010 19=00010001 "
      "20=00111011 30=0001010010 40=0001100011 50=0001111011 60=000010001010 70=000010011011 "
      "80=000010110010 90=000011000010 100=000011001011");
}

TEST_CASE("the additive code has the lengths of Salomon's Table 2.43") {
  // For 18 the table passes over the shorter 9 + 9. From 80 on it needs terms that it does not list.
  const IntegerCode code = integer_code("additive:12");
  const std::map<std::uint64_t, std::uint64_t> lengths{{10, 6},  {11, 6},  {12, 8},  {13, 8},  {14, 6},
                                                       {15, 8},  {16, 8},  {17, 10}, {18, 6},  {20, 8},
                                                       {30, 10}, {40, 10}, {50, 8},  {60, 10}, {70, 8}};
  for (const auto& [value, length] : lengths) CHECK(code.length(value) == length);
  check_printed_words("additive:12",
                      "11=1|00111 13=010|00111 14=00101|1 16=00101|010 30=00100|00110 60=0001011|010");
}

TEST_CASE("an Ulam code's basis has the Ulam numbers") {
  // The basis begins 0 1 2 3 4 6 8 11 13 16 18, and twice a term is its index and a gap of none.
  check_printed_words("ulam:1,2", "8=00101|1 12=00110|1 16=00111|1 22=0001000|1");
}

}  // namespace codomata::testing
