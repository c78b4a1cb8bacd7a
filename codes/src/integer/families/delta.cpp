// The number of binary digits in some code, then the digits after the leading 1. Elias's delta code
// uses gamma for it, prefix-c3 uses prefix-c2, and Levenstein's code uses itself.
// Range: 1 to 2^64 - 1, and Levenstein's from 0. Suits: P(n) near 1 / (2 n log^2 n).
// Elias, "Universal Codeword Sets and Representations of the Integers"; Salomon, "Variable-length
// Codes for Data Compression", 2.5 and 2.8.
#include "families.hpp"

namespace codomata {
namespace {

std::string prefix_c2_word(std::uint64_t value) {
  std::string word;
  for (const char digit : binary_digits(value).substr(1)) word += {'1', digit};
  return word + '0';
}

// A one for each group, a zero, and the groups that come before the value's own.
std::string levenstein_header(std::uint64_t length) {
  if (length == 0) return "0";
  std::string ones = "1";
  std::string groups;
  for (std::uint64_t size = length - 1; size > 0; size = binary_digits(size).size() - 1) {
    ones += '1';
    groups.insert(0, binary_digits(size), 1);
  }
  return ones + '0' + groups;
}

}  // namespace

IntegerFamilies delta_families() {
  return {
      {"delta", "", "Elias: the length in gamma, then the digits; from 1", words_by_length(1, gamma_word)},
      {"prefix-c3", "", "the length in prefix-c2, then the digits; from 1",
       words_by_length(1, prefix_c2_word)},
      {"levenstein", "", "the number of length groups, then the groups; from 0",
       words_by_length(0, levenstein_header)}};
}

}  // namespace codomata
