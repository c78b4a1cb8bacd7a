// Codes on Goldbach's conjecture. G0 marks two different odd primes that sum to 2(n + 3), with a bit for
// each prime. G1 gives such a pair, in which 1 counts as the first prime, as two gamma words: the smaller
// index, and the gap plus 1. G2 gives an even n as the gamma words of the larger index and of the smaller
// plus 1; a prime as that of its index, and 1; any other odd n as 1 and the word of n - 1; and 1 and 2 as
// 110 and 111. Each takes the shortest word; of equal ones, G1 takes the closest primes and G2 the farthest.
//
// An additive code gives n as a sum of two terms of a basis, by the gamma words of the smaller index and
// of the gap plus 1; it takes the shortest, and of those the closest terms. The basis has 0, the seeds,
// and each number that is no sum of two smaller terms. The seeds may be the Ulam sequence from U and V,
// which by itself leaves gaps, such as 23 for 1 and 2.
//
// Range: 1 to 1000 for G0, and to 10000 for the others. Suits: small values with a flat distribution.
// Fenwick, "Variable-Length Integer Codes Based on the Goldbach Conjecture, and Other Additive Codes".
#include <bit>

#include "families.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t g0_bound = 1000;
constexpr std::uint64_t additive_bound = 10000;

// Two places in a sequence, from 0, with low <= high.
struct TermPair {
  std::size_t low;
  std::size_t high;
};

// The pairs of `terms` with that sum, the farthest apart first. Linear in the terms, which increase.
std::vector<TermPair> pairs_with_sum(std::span<const std::uint64_t> terms, std::uint64_t sum) {
  std::vector<TermPair> pairs;
  auto past_high = static_cast<std::size_t>(std::ranges::upper_bound(terms, sum) - terms.begin());
  for (std::size_t low = 0; low < past_high;) {
    const std::uint64_t both = terms[low] + terms[past_high - 1];
    if (both == sum) pairs.push_back({low, past_high - 1});
    low += both <= sum ? 1 : 0;
    past_high -= both >= sum ? 1 : 0;
  }
  return pairs;
}

std::size_t gamma_length(std::uint64_t value) { return 2 * std::bit_width(value) - 1; }

// The gamma words of low + 1 and high - low + 1, for the closest pair of those that make them shortest.
// Precondition: there is a pair with that sum.
std::string index_and_gap_word(std::span<const std::uint64_t> terms, std::uint64_t sum) {
  std::vector<TermPair> pairs = pairs_with_sum(terms, sum);
  std::reverse(pairs.begin(), pairs.end());
  const TermPair best = std::ranges::min(pairs, {}, [](TermPair pair) {
    return gamma_length(pair.low + 1) + gamma_length(pair.high - pair.low + 1);
  });
  return gamma_word(best.low + 1) + gamma_word(best.high - best.low + 1);
}

// The words for 1 to `bound`, as a tree that is cut there.
Subcode listed_words(IntegerGraph& graph, std::uint64_t bound,
                     const std::function<std::string(std::uint64_t)>& word) {
  std::vector<IntegerGraph::Entry> entries;
  for (std::uint64_t value = 1; value <= bound; ++value)
    entries.push_back({word(value), IntegerGraph::end + value});
  return graph.table(entries, IntegerGraph::cut);
}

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
  const std::vector<std::uint64_t> primes = one_and_odd_primes(2 * (additive_bound + 3));
  return listed_words(graph, additive_bound,
                      [&](std::uint64_t value) { return index_and_gap_word(primes, 2 * (value + 3)); });
}

Subcode g2_words(IntegerGraph& graph, ParameterReader& /*none*/) {
  const std::vector<std::uint64_t> primes = one_and_odd_primes(additive_bound);
  const auto even_word = [&](std::uint64_t value) {
    const TermPair best = std::ranges::min(pairs_with_sum(primes, value), {}, [](TermPair pair) {
      return gamma_length(pair.high + 1) + gamma_length(pair.low + 2);
    });
    return gamma_word(best.high + 1) + gamma_word(best.low + 2);
  };
  return listed_words(graph, additive_bound, [&](std::uint64_t value) -> std::string {
    if (value <= 2) return value == 1 ? "110" : "111";
    const auto prime = std::ranges::lower_bound(primes, value);
    if (prime != primes.end() && *prime == value) return gamma_word(prime - primes.begin() + 1) + '1';
    return value % 2 == 0 ? even_word(value) : '1' + even_word(value - 1);
  });
}

Subcode additive_words(IntegerGraph& graph, const std::vector<std::uint64_t>& seeds) {
  std::vector<bool> is_seed(additive_bound + 1);
  for (const std::uint64_t seed : seeds) is_seed[seed] = true;
  std::vector<bool> is_sum(2 * additive_bound + 1);
  std::vector<std::uint64_t> basis;
  for (std::uint64_t number = 0; number <= additive_bound; ++number) {
    if (is_sum[number] && !is_seed[number]) continue;
    basis.push_back(number);
    for (const std::uint64_t term : basis) is_sum[term + number] = true;
  }
  return listed_words(graph, additive_bound,
                      [&](std::uint64_t value) { return index_and_gap_word(basis, value); });
}

// Each term after the first two is the least that is a sum of two different earlier ones in just one way.
Subcode ulam_words(IntegerGraph& graph, ParameterReader& read) {
  const std::uint64_t first = read.number("U", 1, additive_bound - 1);
  const std::uint64_t second = read.number("V", first + 1, additive_bound);
  std::vector<unsigned> ways(2 * additive_bound + 1);
  std::vector<std::uint64_t> terms{first};
  for (std::uint64_t number = second; number <= additive_bound; ++number) {
    if (number != second && ways[number] != 1) continue;
    for (const std::uint64_t term : terms) ++ways[term + number];
    terms.push_back(number);
  }
  return additive_words(graph, terms);
}

}  // namespace

IntegerFamilies additive_families() {
  return {{"goldbach-g0", "", "a bit for each prime, two of them set; 1 to 1000", g0_words},
          {"goldbach-g1", "", "two primes that sum to 2(n + 3), by their indexes; 1 to 10000", g1_words},
          {"goldbach-g2", "", "n as a prime or a sum of two; 1 to 10000", g2_words},
          {"additive", "SEEDS", "two terms of a sieved basis, by their indexes; 1 to 10000",
           [](IntegerGraph& graph, ParameterReader& read) {
             return additive_words(graph, read.numbers("a seed", 0, additive_bound));
           },
           each_of({"2", "12"})},
          {"ulam", "U,V", "the additive code seeded with an Ulam sequence; 1 to 10000", ulam_words,
           each_of({"1,2", "1,3"})}};
}

}  // namespace codomata
