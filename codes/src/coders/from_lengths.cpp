// Kraft's construction on machine words. first_fit_code() is the same on strings, for any radix and length.
#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/core/detail/strings.hpp>

#include "prefix_tables.hpp"

namespace codomata {
namespace {

// The words of each length, checked against Kraft's inequality and the rules.
struct LengthCounts {
  LengthCounts(std::span<const std::uint8_t> lengths, Incomplete incomplete) {
    for (const std::uint8_t length : lengths) {
      if (length > detail::window_bits)
        throw InputError(
            fmt::format("a length of {} is above the {} that a coder takes", length, detail::window_bits));
      ++of[length];
    }
    std::uint64_t free = 1;
    for (unsigned length = 1; length <= detail::window_bits; ++length) {
      free *= 2;
      if (of[length] > free) {
        throw PropertyError(fmt::format(
            "the lengths break Kraft's inequality: they ask for {} of {}, and there is room for {}",
            counted(of[length], "word"), counted(length, "bit"), free));
      }
      free -= of[length];
      if (of[length] > 0) longest = length;
    }
    if (free == 0 || incomplete == Incomplete::allowed ||
        (incomplete == Incomplete::only_trivial && longest <= 1))
      return;
    if (longest == 0) throw PropertyError("every length is 0, so no symbol has a codeword");
    throw PropertyError(fmt::format("the lengths are incomplete: they leave {} of {} unused",
                                    counted(free >> (detail::window_bits - longest), "word"),
                                    counted(longest, "bit")));
  }

  // The first word of each length, in one of the two sorted orders.
  [[nodiscard]] auto first_words(CanonicalOrder order) const {
    std::array<std::uint64_t, detail::window_bits + 2> first{};
    for (unsigned step = 1; step < longest; ++step) {
      const unsigned shorter = longest - step;
      if (order == CanonicalOrder::shortest_first) first[step + 1] = 2 * (first[step] + of[step]);
      if (order == CanonicalOrder::longest_first)
        first[shorter] = (first[shorter + 1] + of[shorter + 1] + 1) / 2;
    }
    return first;
  }

  std::array<std::uint64_t, detail::window_bits + 1> of{};
  unsigned longest = 0;
};

// Hands out the first free word of each length that is asked for. At most one subtree of each depth is free,
// and the deeper ones come first.
class FreeWords {
 public:
  // Precondition: Kraft's inequality leaves one.
  std::uint64_t take(unsigned length) {
    unsigned depth = length;
    while (!roots_[depth]) --depth;
    std::uint64_t word = *std::exchange(roots_[depth], std::nullopt);
    while (depth < length) roots_[++depth] = (word *= 2) + 1;
    return word;
  }

 private:
  std::array<std::optional<std::uint64_t>, detail::window_bits + 1> roots_{0};
};

void for_each_word(std::span<const std::uint8_t> lengths, const LengthCounts& counts, CanonicalOrder order,
                   const auto& visit) {
  auto next = counts.first_words(order);
  FreeWords free;
  for (std::uint32_t at = 0; at < lengths.size(); ++at) {
    const unsigned length = lengths[at];
    if (length > 0)
      visit(at, order == CanonicalOrder::as_listed ? free.take(length) : next[length]++, length);
  }
}

}  // namespace

PrefixCoder PrefixCoder::from_lengths(std::span<const std::uint8_t> lengths, LengthRules rules) {
  const LengthCounts counts(lengths, rules.incomplete);
  auto tables = std::make_shared<Tables>(lengths.size(), counts.longest);
  for_each_word(lengths, counts, rules.order, [&](Value symbol, std::uint64_t word, unsigned length) {
    tables->add(symbol, word, length);
  });
  return PrefixCoder(std::move(tables));
}

PrefixCoder PrefixCoder::from_counts(std::span<const std::uint8_t> counts,
                                     std::span<const std::uint8_t> symbols, Incomplete incomplete) {
  std::vector<std::uint8_t> lengths;
  for (std::size_t at = 0; at < counts.size(); ++at)
    lengths.insert(lengths.end(), counts[at],
                   static_cast<std::uint8_t>(std::min<std::size_t>(at + 1, UINT8_MAX)));
  if (lengths.size() != symbols.size())
    throw InputError(
        fmt::format("the counts add up to {}, but there are {} symbols", lengths.size(), symbols.size()));
  const LengthCounts checked(lengths, incomplete);
  auto tables = std::make_shared<Tables>(UINT8_MAX + 1, checked.longest);
  for_each_word(
      lengths, checked, CanonicalOrder::shortest_first,
      [&](Value at, std::uint64_t word, unsigned length) { tables->add(symbols[at], word, length); });
  return PrefixCoder(std::move(tables));
}

std::vector<std::uint8_t> limited_lengths(std::span<const std::uint64_t> histogram, std::uint8_t max_length) {
  std::vector<std::uint64_t> used(histogram.begin(), histogram.end());
  std::erase(used, 0);
  std::vector<std::uint8_t> lengths(histogram.size());
  if (used.empty()) return lengths;
  const std::vector<std::uint32_t> of_used = huffman_lengths(used, {.max_length = max_length});
  for (std::size_t symbol = 0, next = 0; symbol < lengths.size(); ++symbol) {
    if (histogram[symbol] > 0) lengths[symbol] = static_cast<std::uint8_t>(of_used[next++]);
  }
  return lengths;
}

}  // namespace codomata
