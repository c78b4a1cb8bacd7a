#include "pair_sums.hpp"

#include <bit>

namespace codomata {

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

std::string index_and_gap_word(std::span<const std::uint64_t> terms, std::uint64_t sum) {
  std::vector<TermPair> pairs = pairs_with_sum(terms, sum);
  std::reverse(pairs.begin(), pairs.end());
  const TermPair best = std::ranges::min(pairs, {}, [](TermPair pair) {
    return gamma_length(pair.low + 1) + gamma_length(pair.high - pair.low + 1);
  });
  return gamma_word(best.low + 1) + gamma_word(best.high - best.low + 1);
}

Subcode listed_words(IntegerGraph& graph, std::uint64_t bound,
                     const std::function<std::string(std::uint64_t)>& word) {
  std::vector<IntegerGraph::Entry> entries;
  for (std::uint64_t value = 1; value <= bound; ++value)
    entries.push_back({word(value), IntegerGraph::end + value});
  return graph.table(entries, IntegerGraph::cut);
}

}  // namespace codomata
