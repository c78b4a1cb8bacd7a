#pragma once

#include <map>

#include <codomata/codes/prefix_coder.hpp>

namespace codomata {

struct PrefixCoder::Tables {
  // A child is a node, or this bit with a symbol. 0 stands for none.
  static constexpr std::uint32_t leaf = 1U << 31;

  Tables(std::size_t symbols, std::size_t longest);

  // Precondition of both: no word begins another.
  void add(Value symbol, std::uint64_t word, unsigned length);
  void add(Value symbol, const Word& word);

  unsigned width;  // the bits of one look-up
  // By those bits: a symbol above its length. Where longer words begin, their tree above `not_in_table`.
  std::vector<std::uint32_t> high_first;
  std::vector<std::uint32_t> low_first;
  std::array<std::vector<std::uint64_t>, 2> words;  // by bit order and symbol
  std::map<Value, Word> long_words;                 // those above 56 bits
  std::vector<std::array<std::uint32_t, 2>> nodes{{}};

 private:
  void plant(Value symbol, std::uint64_t prefix, std::size_t length,
             const std::invocable<std::size_t> auto& bit_at);
};

}  // namespace codomata
