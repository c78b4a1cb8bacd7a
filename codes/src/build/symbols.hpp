// What the constructions of this folder share.
#pragma once

#include <algorithm>
#include <numeric>

#include <codomata/codes/optimal/cost.hpp>
#include <codomata/core/detail/mapped.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

inline constexpr std::string_view digit_characters = "0123456789abcdefghijklmnopqrstuvwxyz";

inline void check_radix(std::size_t radix) { static_cast<void>(Alphabet::digits(radix)); }

struct RankedSymbol {
  std::uint64_t weight;
  Letter symbol;
};

// Equal weights keep the order of their symbols.
inline std::vector<RankedSymbol> most_frequent_first(std::span<const std::uint64_t> weights) {
  std::vector<RankedSymbol> ranked;
  ranked.reserve(weights.size());
  for (Letter symbol = 0; symbol < weights.size(); ++symbol) ranked.push_back({weights[symbol], symbol});
  std::ranges::stable_sort(ranked, std::greater(), &RankedSymbol::weight);
  return ranked;
}

// The shortest first, and then in dictionary order.
inline void sort_by_length(std::vector<std::string>& words) {
  std::ranges::sort(words, {},
                    [](const std::string& word) { return std::pair(word.size(), std::string_view(word)); });
}

inline WeightSum sum_of(std::span<const std::uint64_t> weights) {
  return std::accumulate(weights.begin(), weights.end(), WeightSum{0});
}

// Collects a word for each symbol, in any order, within the limits.
class WordList {
 public:
  WordList(std::size_t size, const Limits& limits) : rows_(size), limits_(limits) {}

  void set(Letter symbol, std::string word) {
    letters_ += word.size();
    limits_.check(Limit::word_length, word.size(), "a codeword");
    limits_.check(Limit::memory, letters_, "the table");
    rows_[symbol].codeword = std::move(word);
  }

  [[nodiscard]] const std::string& operator[](Letter symbol) const { return rows_[symbol].codeword; }

  // A symbol that was given no word gets no row.
  [[nodiscard]] Table table(const Alphabet& symbols) && {
    for (Letter symbol = 0; symbol < rows_.size(); ++symbol) rows_[symbol].symbol = symbols.name(symbol);
    std::erase_if(rows_, [](const TableRow& row) { return row.codeword.empty(); });
    return std::move(rows_);
  }

 private:
  Table rows_;
  Limits limits_;
  std::uint64_t letters_ = 0;
};

// Throws LimitError unless a table of that many rows is within the limits.
inline void check_rows(std::uint64_t rows, const Limits& limits) {
  limits.check(Limit::edges, rows, "the table");
  limits.check(Limit::memory, std::min<std::uint64_t>(rows, UINT32_MAX) * sizeof(TableRow), "the table");
}

inline Alphabet numbered_symbols(std::uint64_t count, const Limits& limits) {
  check_rows(count, limits);
  return Alphabet::numbers(count);
}

// `base` to the power, or UINT64_MAX if that is less. Precondition: base > 0.
inline std::uint64_t capped_power(std::uint64_t base, std::uint64_t exponent) {
  std::uint64_t power = 1;
  for (; exponent > 0 && base > 1; --exponent) {
    if (__builtin_mul_overflow(power, base, &power)) return UINT64_MAX;
  }
  return power;
}

// The lowest `length` digits of `number`.
inline std::string digits_of(std::uint64_t number, std::size_t length, std::size_t radix) {
  std::string word(length, '0');
  for (std::size_t at = length; at-- > 0; number /= radix) word[at] = digit_characters[number % radix];
  return word;
}

// The fewest letters, and at least one, that make `count` different words.
inline std::size_t length_for(std::uint64_t count, std::size_t radix) {
  std::size_t length = 1;
  for (WeightSum words = radix; words < count; words *= radix) ++length;
  return length;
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
