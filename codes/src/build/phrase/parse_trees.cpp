#include <cmath>
#include <queue>

#include <fmt/core.h>

#include <codomata/codes/optimal/parse_trees.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"

namespace codomata {
namespace {

// In plain double arithmetic, which is the same on every machine.
std::vector<double> symbol_shares(const Weights& weights) {
  const auto total = static_cast<double>(sum_of(weights.counts()));
  return mapped(weights.counts(), [&](std::uint64_t count) { return static_cast<double>(count) / total; });
}

std::vector<std::uint64_t> rounded_phrase_weights(const std::vector<Word>& phrases, const Weights& weights) {
  const std::vector<double> shares = symbol_shares(weights);
  std::vector<std::uint64_t> rounded;
  for (const Word& phrase : phrases) {
    double scaled = 0x1p62;
    for (const Letter symbol : phrase) scaled *= shares[symbol];
    rounded.push_back(static_cast<std::uint64_t>(std::ceil(scaled)));
  }
  return rounded;
}

std::vector<std::uint64_t> block_weights(const std::vector<Word>& blocks, const Weights& weights) {
  std::vector<std::uint64_t> products(blocks.size(), 1);
  for (std::size_t at = 0; at < blocks.size(); ++at) {
    for (const Letter symbol : blocks[at]) {
      if (__builtin_mul_overflow(products[at], weights.counts()[symbol], &products[at])) {
        return rounded_phrase_weights(blocks, weights);
      }
    }
  }
  return products;
}

// If zero padding could be mistaken for a tail, it deals the words of each length out again, so that the
// longest phrases get the first ones. Zeros then read as more symbols than a tail has.
PhraseCode with_safe_tails(PhraseCode code, std::size_t radix, const Limits& limits) {
  code = with_tails(std::move(code), radix, limits);
  if (is_safe_padding(code, '0')) return code;
  std::vector<std::string> words = mapped(code.rows, &PhraseRow::codeword);
  sort_by_length(words);
  std::ranges::stable_sort(code.rows, {}, [](const PhraseRow& row) {
    return std::pair(row.codeword.size(), -std::ssize(row.phrase));
  });
  for (std::size_t at = 0; at < words.size(); ++at) code.rows[at].codeword = std::move(words[at]);
  std::ranges::sort(code.rows, {}, &PhraseRow::phrase);
  return with_tails(std::move(code), radix, limits);
}

PhraseCode huffman_of_phrases(const Alphabet& symbols, const std::vector<Word>& phrases,
                              std::vector<std::uint64_t> weights, const HuffmanOptions& options,
                              const Limits& limits) {
  const auto build = [&] {
    Table words = huffman(Weights(weights), options, limits);
    PhraseCode code{symbols, {}};
    for (std::size_t at = 0; at < phrases.size(); ++at)
      code.rows.push_back({phrases[at], std::move(words[at].codeword)});
    return with_safe_tails(std::move(code), options.radix, limits);
  };
  if (symbols.size() >= options.radix) {
    PhraseCode code = build();
    if (is_safe_padding(code, '0')) return code;
  }
  weights.push_back(0);  // keeps a word for the tails
  return build();
}

}  // namespace

std::vector<Word> tunstall_phrases(const Weights& weights, std::uint64_t words, const Limits& limits) {
  if (words < weights.size()) {
    throw InputError(fmt::format("each of the {} needs a phrase, but there is room for only {}",
                                 counted(weights.size(), "symbol"), words));
  }
  if (weights.size() == 1) return {{0}};
  check_rows(words, limits);
  const std::vector<double> shares = symbol_shares(weights);
  std::vector<Word> phrases(1);
  std::priority_queue<std::pair<double, std::int64_t>> likeliest;  // negated indices: the first wins a tie
  likeliest.emplace(1, 0);
  std::uint64_t bytes = 0;
  while (phrases.size() + shares.size() - 1 <= words) {
    const auto [probability, negated] = likeliest.top();
    likeliest.pop();
    const Word stem = std::move(phrases[static_cast<std::size_t>(-negated)]);
    bytes += ((stem.size() + 1) * shares.size() - stem.size()) * sizeof(Letter);
    limits.check(Limit::memory, bytes, "the list of phrases");
    for (Letter symbol = 0; symbol < shares.size(); ++symbol) {
      const std::size_t place = symbol == 0 ? static_cast<std::size_t>(-negated) : phrases.size();
      (symbol == 0 ? phrases[place] : phrases.emplace_back()) = joined(stem, {&symbol, 1});
      likeliest.emplace(probability * shares[symbol], -static_cast<std::int64_t>(place));
    }
  }
  std::ranges::sort(phrases);
  return phrases;
}

std::uint64_t phrases_in_blocks(std::size_t symbols, std::uint64_t length, std::size_t radix) {
  check_radix(radix);
  if (length == 0) throw InputError("a block needs at least one letter");
  return capped_power(radix, length) - (symbols < radix ? 1 : 0);
}

PhraseCode tunstall(const Weights& weights, std::uint64_t words, std::size_t radix, const Limits& limits) {
  std::vector<Word> phrases = tunstall_phrases(weights, words, limits);
  std::size_t length = 1;
  while (phrases_in_blocks(weights.size(), length, radix) < phrases.size()) ++length;
  PhraseCode code{weights.symbols(), {}};
  for (Word& phrase : phrases)
    code.rows.push_back({std::move(phrase), digits_of(code.rows.size(), length, radix)});
  return with_safe_tails(std::move(code), radix, limits);
}

PhraseCode dual_tree(const Weights& weights, std::uint64_t words, const HuffmanOptions& options,
                     const Limits& limits) {
  const std::vector<Word> phrases = tunstall_phrases(weights, words, limits);
  return huffman_of_phrases(weights.symbols(), phrases, rounded_phrase_weights(phrases, weights), options,
                            limits);
}

PhraseCode block_huffman(const Weights& weights, std::uint64_t block, const HuffmanOptions& options,
                         const Limits& limits) {
  if (block == 0) throw InputError("a block needs at least one symbol");
  const std::uint64_t count = capped_power(weights.size(), block);
  check_rows(count, limits);
  limits.check(Limit::word_length, block, "a block");
  limits.check(Limit::memory, count * block * sizeof(Letter), "the list of blocks");
  std::vector<Word> blocks(count, Word(block));
  for (std::uint64_t number = 0; number < count; ++number) {
    std::uint64_t rest = number;
    for (std::size_t at = block; at-- > 0; rest /= weights.size())
      blocks[number][at] = static_cast<Letter>(rest % weights.size());
  }
  return huffman_of_phrases(weights.symbols(), blocks, block_weights(blocks, weights), options, limits);
}

}  // namespace codomata
