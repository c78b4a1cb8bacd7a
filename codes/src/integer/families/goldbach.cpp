// Codes on Goldbach's conjecture. G0 marks two different odd primes that sum to 2(n + 3), with a bit for
// each prime. G1 gives such a pair, in which 1 counts as the first prime, as two gamma words: the smaller
// index, and the gap plus 1. G2 gives an even n as the gamma words of the larger index and of the smaller
// plus 1; a prime as that of its index, and 1; any other odd n as 1 and the word of n - 1; and 1 and 2 as
// 110 and 111. Each takes the shortest word; of equal ones, G1 takes the closest primes and G2 the farthest.
// Range: 1 to 1000 for G0, and to 10000 for the others. Suits: small values with a flat distribution.
// Fenwick, "Variable-Length Integer Codes Based on the Goldbach Conjecture, and Other Additive Codes".
#include "pair_sums.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t g0_bound = 1000;
constexpr std::uint64_t goldbach_bound = 10000;

std::vector<std::uint64_t> one_and_odd_primes(std::uint64_t bound) {
  std::vector<std::uint64_t> primes{1};
  std::vector<bool> is_composite(bound + 1);
  for (std::uint64_t odd = 3; odd <= bound; odd += 2) {
    if (is_composite[odd]) continue;
    primes.push_back(odd);
    for (std::uint64_t multiple = odd * odd; multiple <= bound; multiple += odd)
      is_composite[multiple] = true;
  }
  return primes;
}

Subcode g0_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const std::vector<std::uint64_t> primes = one_and_odd_primes(2 * (g0_bound + 3));
  return listed_words(graph, g0_bound, [&](std::uint64_t value) {
    std::vector<TermPair> pairs = pairs_with_sum(std::span(primes).subspan(1), 2 * (value + 3));
    if (pairs.back().low == pairs.back().high) pairs.pop_back();
    const auto [low, high] = pairs.back();
    return std::string(low, '0') + '1' + std::string(high - low - 1, '0') + '1';
  });
}

Subcode g1_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const std::vector<std::uint64_t> primes = one_and_odd_primes(2 * (goldbach_bound + 3));
  return listed_words(graph, goldbach_bound,
                      [&](std::uint64_t value) { return index_and_gap_word(primes, 2 * (value + 3)); });
}

Subcode g2_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const std::vector<std::uint64_t> primes = one_and_odd_primes(goldbach_bound);
  const auto even_word = [&](std::uint64_t value) {
    const TermPair best = std::ranges::min(pairs_with_sum(primes, value), {}, [](TermPair pair) {
      return gamma_length(pair.high + 1) + gamma_length(pair.low + 2);
    });
    return gamma_word(best.high + 1) + gamma_word(best.low + 2);
  };
  return listed_words(graph, goldbach_bound, [&](std::uint64_t value) -> std::string {
    if (value <= 2) return value == 1 ? "110" : "111";
    const auto prime = std::ranges::lower_bound(primes, value);
    if (prime != primes.end() && *prime == value) return gamma_word(prime - primes.begin() + 1) + '1';
    return value % 2 == 0 ? even_word(value) : '1' + even_word(value - 1);
  });
}

}  // namespace

IntegerFamilies goldbach_families() {
  return {{"goldbach-g0", "", "a bit for each prime, two of them set; 1 to 1000", g0_words},
          {"goldbach-g1", "", "two primes that sum to 2(n + 3), by their indexes; 1 to 10000", g1_words},
          {"goldbach-g2", "", "n as a prime or a sum of two; 1 to 10000", g2_words}};
}

}  // namespace codomata
