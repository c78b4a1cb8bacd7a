// The table of a machine that has few states between short blocks, and writes the same number of bits for
// each, as both directions of a code with a running disparity do. The row of a block is one number, with a
// slot for each state: its word, and below that the shift that brings the next state's slot to the bottom.
// The rows are loaded without knowing the state, so a step waits on one shift and not on a load.
#pragma once

#include <codomata/automata/detail/tape.hpp>

namespace codomata {

class SmallMachine {
 public:
  static constexpr unsigned shortest_block = 4;
  static constexpr unsigned longest_block = 14;  // one load holds four

  // None unless blocks of some length make the machine one of that kind.
  [[nodiscard]] static std::optional<SmallMachine> of(const Tape& tape);

  // Takes eight blocks at a time from the start of `input`, and returns their bits. It stops before an error
  // and near the end, and takes none unless `state` lies between blocks.
  std::size_t run(StateId& state, BitSpan input, BitWriter& output) const;

 private:
  [[nodiscard]] bool lower(const Tape& tape);
  // Returns the turns before a dead end.
  template <unsigned Block>
  std::size_t run_turns(std::uint64_t& shift, BitSpan input, std::size_t turns, std::uint8_t* output) const;

  unsigned block_bits_ = 0;
  unsigned word_bits_ = 0;
  bool has_dead_ends_ = false;
  std::vector<StateId> states_;  // by slot
  std::vector<std::uint64_t> rows_;
};

}  // namespace codomata
