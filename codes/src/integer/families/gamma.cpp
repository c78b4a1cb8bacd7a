// Elias's gamma code writes a zero for each binary digit after the first, and then the digits. Its
// variants count with ones, or put each counting bit before its digit.
// Range: 1 to 2^64 - 1. Suits: P(n) = 1 / (2 n^2).
// Elias, "Universal Codeword Sets and Representations of the Integers".
#include "families.hpp"

namespace codomata {

std::string gamma_word(std::uint64_t value) {
  const std::string digits = binary_digits(value);
  return std::string(digits.size() - 1, '0') + digits;
}

IntegerFamilies gamma_families() {
  return {{"gamma", "", "Elias: the length in zeros, then the digits; from 1",
           [](IntegerGraph& graph, ParameterReader& /*none*/) {
             return graph.buckets(Bit::zero, 1, power_of_two);
           }},
          {"gamma-interleaved", "", "gamma with a flag before each digit; from 1", ranked_words("(0.)*1", 1)},
          {"prefix-c1", "", "gamma with the length in ones; from 1",
           [](IntegerGraph& graph, ParameterReader& /*none*/) {
             return graph.buckets(Bit::one, 1, power_of_two);
           }},
          {"prefix-c2", "", "prefix-c1 with a flag before each digit; from 1", ranked_words("(1.)*0", 1)}};
}

}  // namespace codomata
