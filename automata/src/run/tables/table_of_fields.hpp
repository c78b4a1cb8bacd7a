// The table for a code of numbers whose words are a run of one bit, a few more bits, and a binary
// field. It takes a whole word at each step, however long: it counts the run and shifts the field out.
#pragma once

#include <memory>

#include <codomata/automata/detail/fields.hpp>
#include <codomata/automata/detail/tape.hpp>

namespace codomata {

class TableOfFields {
 public:
  // A shorter input is not worth the start of the lanes.
  static constexpr std::size_t least_input = 2048;

  // Null unless all short words have that shape.
  [[nodiscard]] static std::unique_ptr<TableOfFields> of(const Tape& tape);

  // Takes whole words from the start of `input`, and returns their bits. It stops before a word that
  // it lacks, or when words are so short that a byte table is faster. `mean_length` is its memory of
  // the words so far, from which it spaces the lanes. Precondition: `output` ends at a byte.
  std::size_t run(BitSpan input, unsigned& mean_length, BitWriter& output) const;

 private:
  template <unsigned RunBit, unsigned TailBits>
  class LaneDecoder;

  TableOfFields(unsigned run_bit, unsigned tail_bits);
  // False if their prefix is not a run, the bit that ends it, and a tail that fits.
  bool add(const FieldWords& words);

  unsigned run_bit_;
  unsigned tail_bits_;
  // Both by the length of the run and then the tail, which is inverted after a run of ones.
  std::vector<std::uint32_t> negated_lengths_;
  std::vector<std::uint64_t> addends_;  // from the word, as a number, to its value
};

}  // namespace codomata
