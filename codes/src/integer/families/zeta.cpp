// The zeta code puts the values from 2^(hK) up to 2^((h+1)K) in bucket h, under h zeros and a one.
// Range: 1 to 2^64 - 1. Suits: power laws P(n) ~ 1 / n^(1 + 1/K), such as the gaps of a web graph.
// Boldi and Vigna, "Codes for the World-Wide Web".
#include "families.hpp"

namespace codomata {
namespace {

Subcode zeta_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t factor = read.number("K", 1, 32);
  return graph.buckets(Bit::zero, 1, [&](unsigned bucket) {
    return power_of_two((bucket + 1) * factor) - power_of_two(bucket * factor);
  });
}

}  // namespace

IntegerFamilies zeta_families() {
  return {{"zeta", "K", "Boldi and Vigna: buckets that grow by 2^K; for power laws; from 1", zeta_words,
           each_width(1, 32)}};
}

}  // namespace codomata
