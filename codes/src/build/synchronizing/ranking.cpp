#include <fmt/core.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/codes/robust/ranking.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"
#include "properties/requirements.hpp"

namespace codomata {

Table assign_by_rank(const Weights& weights, std::span<const std::string> words) {
  if (words.size() < weights.size()) {
    throw InputError(fmt::format("the code has {} for {}", counted(words.size(), "word"),
                                 counted(weights.size(), "symbol")));
  }
  Table table(weights.size());
  auto word = words.begin();
  for (const RankedSymbol& entry : most_frequent_first(weights.counts()))
    table[entry.symbol] = {weights.symbols().name(entry.symbol), *word++};
  return table;
}

Table assign_by_rank(const Weights& weights, const Codec& codec, const Limits& limits) {
  require_root(codec.code(), "dealing out words by rank");
  if (const auto clash = find_ambiguity(codec.code(), limits))
    throw PropertyError("the code is not uniquely decodable: " + describe(*clash));
  std::vector<std::string> words;
  const RowRange range = codec.code().is_table() ? RowRange() : RowRange{.count = weights.size()};
  for (TableRow& row : codec.rows(range, limits)) words.push_back(std::move(row.codeword));
  std::ranges::stable_sort(words, {}, &std::string::size);
  return assign_by_rank(weights, words);
}

}  // namespace codomata
