#include <array>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include <codomata/codes/optimal/canonical.hpp>
#include <codomata/core/detail/listing.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// A data frame saves 3 as 3.0.
std::optional<std::uint64_t> to_length(std::string_view text) {
  const std::size_t last = text.find_last_not_of('0');
  return to_unsigned(last != std::string_view::npos && text[last] == '.' ? text.substr(0, last) : text);
}

bool is_length_text(std::string_view text) { return to_length(text).has_value(); }

constexpr auto length_column_names = std::to_array<std::string_view>({"length", "len", "bits", "size"});

PropertyError kraft_error(const CodeLengths& given, Letter unserved, std::size_t radix) {
  double sum = 0;
  for (const std::uint32_t length : given.lengths) {
    if (length > 0) sum += std::pow(static_cast<double>(radix), -static_cast<double>(length));
  }
  return PropertyError(fmt::format(
      "the lengths break Kraft's inequality: their sum is {}above 1, so no word of {} is left for {}",
      sum > 1.0001 ? fmt::format("{:.6g}, ", sum) : "just ", counted(given.lengths[unserved], "letter"),
      in_quotes(given.symbols.name(unserved))));
}

// Hands out the first free word of each length that is asked for. The free subtrees of one depth are the
// later siblings of one letter of a word that is taken, and the deeper ones come first.
class FirstFit {
 public:
  FirstFit(std::size_t longest, std::size_t radix) : radix_(radix), siblings_(longest + 1) {
    siblings_[1] = {0, 0};
  }

  // Gives `symbol` its word in `words`. False if none is free.
  bool take(Letter symbol, std::size_t length, WordList& words) {
    std::size_t depth = length;
    while (depth > 0 && siblings_[depth].digit >= radix_) --depth;
    if (depth == 0) return false;
    std::string word(length, '0');
    words[siblings_[depth].symbol].copy(word.data(), depth - 1);
    word[depth - 1] = digit_characters[siblings_[depth].digit++];
    words.set(symbol, std::move(word));
    while (depth < length) siblings_[++depth] = {symbol, 1};
    return true;
  }

 private:
  struct Siblings {
    Letter symbol = 0;             // of that word
    std::size_t digit = SIZE_MAX;  // of the first that is free
  };

  std::size_t radix_;
  std::vector<Siblings> siblings_;  // by depth
};

}  // namespace

std::string_view name_of(CanonicalOrder order) {
  constexpr std::array names{"shortest-first", "longest-first", "as-listed"};
  return names.at(static_cast<std::size_t>(order));
}

CodeLengths read_lengths(const Text& text) {
  Listing listing = read_listing(text, {length_column_names, is_length_text});
  std::vector<std::string> symbols;
  std::vector<std::uint32_t> lengths;
  for (ListingEntry& entry : listing.entries) {
    const auto length = to_length(entry.value);
    if (!length || *length > UINT32_MAX) {
      throw error_at(text, entry.line,
                     fmt::format("the length {} of {} is not a whole number below 2^32",
                                 in_quotes(entry.value), in_quotes(entry.symbol)));
    }
    symbols.push_back(std::move(entry.symbol));
    lengths.push_back(static_cast<std::uint32_t>(*length));
  }
  return {Alphabet(std::move(symbols)), std::move(lengths)};
}

CodeLengths lengths_from_counts(Alphabet symbols, std::span<const std::uint32_t> counts) {
  const std::uint64_t total = std::accumulate(counts.begin(), counts.end(), std::uint64_t{0});
  if (total != symbols.size()) {
    throw InputError(fmt::format("the counts add up to {}, but there are {} symbols", total, symbols.size()));
  }
  std::vector<std::uint32_t> lengths;
  for (std::uint32_t at = 0; at < counts.size(); ++at) lengths.insert(lengths.end(), counts[at], at + 1);
  return {std::move(symbols), std::move(lengths)};
}

Table canonical_code(const CodeLengths& lengths, std::size_t radix, const Limits& limits) {
  return first_fit_code(lengths, CanonicalOrder::shortest_first, radix, limits);
}

Table first_fit_code(const CodeLengths& lengths, CanonicalOrder order, std::size_t radix,
                     const Limits& limits) {
  check_radix(radix);
  const std::vector<std::uint32_t>& sizes = lengths.lengths;
  if (sizes.size() != lengths.symbols.size()) {
    throw InputError(
        fmt::format("there are {} symbols but {} lengths", lengths.symbols.size(), sizes.size()));
  }
  const int rank_of_a_letter = order == CanonicalOrder::as_listed        ? 0
                               : order == CanonicalOrder::shortest_first ? 1
                                                                         : -1;
  std::map<std::int64_t, std::vector<Letter>> served;  // by rank
  for (Letter symbol = 0; symbol < sizes.size(); ++symbol) {
    if (sizes[symbol] > 0) served[std::int64_t{sizes[symbol]} * rank_of_a_letter].push_back(symbol);
  }
  if (served.empty()) throw InputError("every length is 0, so no symbol has a codeword");
  const std::uint32_t longest = std::ranges::max(sizes);
  limits.check(Limit::word_length, longest, "a codeword");
  limits.check(Limit::memory, std::uint64_t{longest} * 2 * sizeof(std::size_t), "the table");

  WordList words(sizes.size(), limits);
  FirstFit free(longest, radix);
  for (const auto& [rank, symbols] : served) {
    for (const Letter symbol : symbols) {
      if (!free.take(symbol, sizes[symbol], words)) throw kraft_error(lengths, symbol, radix);
    }
  }
  return std::move(words).table(lengths.symbols);
}

}  // namespace codomata
