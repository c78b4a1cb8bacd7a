// What the constructions of this folder share.
#pragma once

#include <algorithm>
#include <numeric>

#include <codomata/codes/optimal/cost.hpp>

namespace codomata {

inline constexpr std::string_view digit_characters = "0123456789abcdefghijklmnopqrstuvwxyz";

inline void check_radix(std::size_t radix) { static_cast<void>(Alphabet::digits(radix)); }

struct RankedSymbol {
  std::uint64_t weight;
  Letter symbol;
};

// Equal weights keep the order of their symbols.
inline std::vector<RankedSymbol> heaviest_first(std::span<const std::uint64_t> weights) {
  std::vector<RankedSymbol> ranked;
  ranked.reserve(weights.size());
  for (Letter symbol = 0; symbol < weights.size(); ++symbol) ranked.push_back({weights[symbol], symbol});
  std::ranges::stable_sort(ranked, std::greater(), &RankedSymbol::weight);
  return ranked;
}

inline WeightSum sum_of(std::span<const std::uint64_t> weights) {
  return std::accumulate(weights.begin(), weights.end(), WeightSum{0});
}

// Gives word i to symbol i.
inline Table table_of(const Alphabet& symbols, std::vector<std::string> words) {
  Table table;
  table.reserve(words.size());
  for (Letter symbol = 0; symbol < words.size(); ++symbol) {
    table.push_back({symbols.name(symbol), std::move(words[symbol])});
  }
  return table;
}

// Turns `word` into the first word, no longer than it, that comes after all that begin with it. False
// if there is none.
inline bool step_past(std::string& word, std::size_t radix) {
  while (!word.empty() && word.back() == digit_characters[radix - 1]) word.pop_back();
  if (word.empty()) return false;
  word.back() = digit_characters[digit_characters.find(word.back()) + 1];
  return true;
}

}  // namespace codomata
