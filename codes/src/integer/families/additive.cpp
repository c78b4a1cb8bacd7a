// An additive code gives n as a sum of two terms of a basis, by the gamma words of the smaller index and
// of the gap plus 1; it takes the shortest, and of those the closest terms. The basis has 0, the seeds,
// and each number that is no sum of two smaller terms. The seeds may be the Ulam sequence from U and V,
// which by itself leaves gaps, such as 23 for 1 and 2.
// Range: 1 to 10000. Suits: small values with a flat distribution.
// Fenwick, "Variable-Length Integer Codes Based on the Goldbach Conjecture, and Other Additive Codes".
#include "pair_sums.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t additive_bound = 10000;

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
  return {{"additive", "SEEDS", "two terms of a sieved basis, by their indexes; 1 to 10000",
           [](IntegerGraph& graph, ParameterReader& read) {
             return additive_words(graph, read.numbers("a seed", 0, additive_bound));
           },
           [](const IntegerSource& /*source*/) {
             return std::vector<std::string>{"2", "12"};
           }},
          {"ulam", "U,V", "the additive code seeded with an Ulam sequence; 1 to 10000", ulam_words,
           [](const IntegerSource& /*source*/) {
             return std::vector<std::string>{"1,2", "1,3"};
           }}};
}

}  // namespace codomata
