// Phrase codes for a source without memory (Salomon, "Variable-length Codes for Data Compression",
// 1.6 and 1.13.1). Each comes with its tails, and has its rows in dictionary order.
#pragma once

#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>

namespace codomata {

/// The complete prefix set of at most `words` phrases that has the greatest mean length. Throws
/// InputError if there are more symbols than that. O(n log n) plus the symbols of the phrases.
[[nodiscard]] std::vector<Word> tunstall_phrases(const Weights& weights, std::uint64_t words,
                                                 const Limits& limits = {});

/// The most phrases that blocks of `length` letters can stand for. With fewer symbols than letters, one
/// block is kept for the tails. Throws InputError if the length is 0.
[[nodiscard]] std::uint64_t phrases_in_blocks(std::size_t symbols, std::uint64_t length,
                                              std::size_t radix = 2);

/// tunstall_phrases(), numbered in the shortest blocks that serve.
[[nodiscard]] PhraseCode tunstall(const Weights& weights, std::uint64_t words, std::size_t radix = 2,
                                  const Limits& limits = {});

/// Freeman's dual-tree code: the Huffman code of tunstall_phrases().
[[nodiscard]] PhraseCode dual_tree(const Weights& weights, std::uint64_t words,
                                   const HuffmanOptions& options = {}, const Limits& limits = {});

/// The Huffman code of all strings of `block` symbols. Their weights are exact if they fit 64 bits, and
/// otherwise rounded to double precision. Throws InputError if `block` is 0.
[[nodiscard]] PhraseCode block_huffman(const Weights& weights, std::uint64_t block,
                                       const HuffmanOptions& options = {}, const Limits& limits = {});

}  // namespace codomata
