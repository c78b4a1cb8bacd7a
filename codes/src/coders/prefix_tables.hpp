#pragma once

#include <map>

#include <codomata/codes/prefix_coder.hpp>

namespace codomata {

struct PrefixCoder::Tables {
  // A child in the tree is a node, or this bit with a symbol. The root is no child, so 0 stands for none.
  static constexpr std::uint32_t leaf = 1U << 31;

  // The tree needs the short words only to place a fault, and a complete code has none.
  Tables(std::size_t symbols, std::size_t longest, bool is_complete);

  // Precondition of both: no word begins another.
  void add(Value symbol, std::uint64_t word, unsigned length);
  void add(Value symbol, const Word& word);

  unsigned width;  // the bits of one look-up
  bool has_whole_tree;
  std::vector<std::uint32_t> high_first;
  std::vector<std::uint32_t> low_first;
  std::vector<std::array<std::uint64_t, 2>> words;  // by symbol and bit order
  std::map<Value, Word> long_words;                 // those above 56 bits
  std::vector<std::array<std::uint32_t, 2>> tree{{}};

 private:
  void plant(Value symbol, std::size_t length, const std::invocable<std::size_t> auto& bit_at);
};

}  // namespace codomata
