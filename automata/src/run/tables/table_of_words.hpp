#pragma once

#include "table.hpp"

namespace codomata {

// The table for a short input to a machine that writes bytes and soon returns to its initial state, such as a
// Huffman decoder. One look-up of 12 bits takes one or two words. It is built in a few microseconds, where
// a byte table takes that long for each state.
class TableOfWords {
 public:
  // None unless nearly all of the machine's words are that short.
  [[nodiscard]] static std::optional<TableOfWords> of(const Tape& tape);

  // Takes whole words from the start of `input`, and returns their bits. It stops before a word that it
  // lacks, and near the end. Precondition: `output` ends at a byte.
  std::size_t run(BitSpan input, BitWriter& output) const;

 private:
  static constexpr unsigned width = 12;

  struct Entry {
    std::array<std::uint8_t, 2> bytes{};
    std::uint8_t count = 0;   // of those bytes
    std::uint8_t length = 0;  // of the words, or 0 if there is none
  };

  void join_pairs();

  std::vector<Entry> entries_ = std::vector<Entry>(1 << width);
};

}  // namespace codomata
