// Blocks of equal width, of which one ends the word. A comma code writes n - 1 in base 2^BITS - 1 and
// then a block of ones, which alone is 0; the ternary one has two bits. Its modified form gives six
// values short words. A block taboo code numbers all strings of blocks that are not zero, and ends in zeros.
// Range: 0 to 2^64 - 1. Suits: large values; a lost word never spoils the one after the next comma.
// Fenwick, "Punctured Elias Codes for Variable-Length Coding of the Integers", 1.5 and A.1; Pigeon,
// "Contributions to Data Compression".
#include "families.hpp"

namespace codomata {
namespace {

std::string one_of(const std::vector<std::string>& patterns) {
  std::string all;
  for (const std::string& pattern : patterns) all += (all.empty() ? "(" : "|") + pattern;
  return all + ')';
}

// The strings that agree with `block` on `agreed` bits or more, but not on all.
std::string blocks_leaving(const std::string& block, std::size_t agreed) {
  std::vector<std::string> patterns;
  for (std::size_t at = agreed; at < block.size(); ++at) {
    patterns.push_back(block.substr(0, at) + (block[at] == '0' ? '1' : '0') +
                       std::string(block.size() - at - 1, '.'));
  }
  return one_of(patterns);
}

// A number without leading zeros.
std::string comma_digits(std::size_t width) {
  const std::string zero(width, '0');
  const std::string comma(width, '1');
  return one_of(
      {zero, one_of({blocks_leaving(zero, 1), blocks_leaving(comma, 1)}) + any_block_but(comma) + '*'});
}

Subcode comma_words(IntegerGraph& graph, ParameterReader& read) {
  const std::size_t width = read.number("BITS", 2, 32);
  return graph.ranked(comma_digits(width) + '?' + std::string(width, '1'));
}

Subcode taboo_block_words(IntegerGraph& graph, ParameterReader& read) {
  const std::string taboo(read.number("N", 2, 32), '0');
  return graph.ranked(any_block_but(taboo) + '+' + taboo);
}

}  // namespace

std::string any_block_but(const std::string& block) { return blocks_leaving(block, 0); }

IntegerFamilies comma_families() {
  return {{"ternary-comma", "", "digits of two bits, then the comma 11; from 0",
           ranked_words(comma_digits(2) + "?11", 0)},
          {"ternary-comma-modified", "", "the same with short words for 0 to 5; from 0",
           ranked_words("0.|10..|11" + comma_digits(2) + "11", 0)},
          {"comma", "BITS", "digits in base 2^BITS - 1, then a comma of ones; from 0", comma_words,
           each_number(2, 8)},
          {"taboo-block", "N", "Pigeon: blocks of N bits, then a block of zeros; from 0", taboo_block_words,
           each_number(2, 8)}};
}

}  // namespace codomata
