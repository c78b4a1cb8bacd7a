// Chaitin's self-delimiting codes. One writes each binary digit twice, then 01. The other writes the
// number of digits that way, then the digits. Both keep the leading 1.
// Range: 1 to 2^64 - 1. Suits: proofs and lectures; gamma and delta are shorter.
// Chaitin, "On the Lengths of Programs for Computing Finite Binary Sequences".
#include "families.hpp"

namespace codomata {
namespace {

std::string doubled_header(std::uint64_t length) {
  std::string header;
  for (const char digit : binary_digits(length)) header.append(2, digit);
  return header + "011";  // with the value's leading 1
}

}  // namespace

IntegerFamilies doubled_families() {
  return {{"doubled", "", "each digit twice, then 01; from 1", ranked_words("11(00|11)*01", 1)},
          {"doubled-header", "", "the length in doubled, then the digits; from 1",
           words_by_length(1, doubled_header)}};
}

}  // namespace codomata
