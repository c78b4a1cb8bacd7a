#include <fmt/core.h>

#include <codomata/codes/optimal/shannon.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// The most even cut of the symbols from `first` to before `end`.
std::size_t even_cut(std::span<const WeightSum> sums, std::size_t first, std::size_t end) {
  if (sums[first] == sums[end]) return (first + end) / 2;
  const WeightSum twice_the_middle = sums[first] + sums[end];
  const auto inner = sums.subspan(first + 1, end - first - 2);
  const auto past =
      std::ranges::partition_point(inner, [&](WeightSum sum) { return 2 * sum < twice_the_middle; });
  const std::size_t cut = first + 1 + static_cast<std::size_t>(past - inner.begin());
  return cut > first + 1 && sums[cut - 1] + sums[cut] >= twice_the_middle ? cut - 1 : cut;
}

}  // namespace

Table shannon(const Weights& weights, std::size_t radix, const Limits& limits) {
  check_radix(radix);
  const WeightSum total = sum_of(weights.counts());
  WordList words(weights.size(), limits);
  WeightSum sum_before = 0;
  for (const auto [weight, symbol] : most_frequent_first(weights.counts())) {
    if (weight == 0) {
      throw InputError(
          fmt::format("{} has weight 0, so its Shannon word would never end; leave it out, or use huffman",
                      in_quotes(weights.symbols().name(symbol))));
    }
    std::string word;
    WeightSum remainder = sum_before;
    for (WeightSum scaled = weight; scaled < total || word.empty(); scaled *= radix) {
      word += digit_characters[static_cast<std::size_t>(remainder * radix / total)];
      remainder = remainder * radix % total;
    }
    words.set(symbol, std::move(word));
    sum_before += weight;
  }
  return std::move(words).table(weights.symbols());
}

Table shannon_fano(const Weights& weights, const Limits& limits) {
  struct Part {
    std::size_t first;
    std::size_t end;
    std::string prefix;
  };
  const std::vector<RankedSymbol> ranked = most_frequent_first(weights.counts());
  std::vector<WeightSum> sums{0};
  for (const RankedSymbol& entry : ranked) sums.push_back(sums.back() + entry.weight);
  WordList words(weights.size(), limits);
  for (std::vector<Part> parts{{0, ranked.size(), ranked.size() == 1 ? "0" : ""}}; !parts.empty();) {
    Part part = std::move(parts.back());
    parts.pop_back();
    if (part.end - part.first == 1) {
      words.set(ranked[part.first].symbol, std::move(part.prefix));
      continue;
    }
    const std::size_t cut = even_cut(sums, part.first, part.end);
    parts.push_back({part.first, cut, part.prefix + '0'});
    parts.push_back({cut, part.end, part.prefix + '1'});
  }
  return std::move(words).table(weights.symbols());
}

}  // namespace codomata
