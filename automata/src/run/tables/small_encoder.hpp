// The byte table of a machine that has few states between bytes, and writes the same number of bits for
// each byte, as encoders with a running disparity do. Under a byte, the words and next states of all
// states share one number. A state is the shift that picks its own, so a step does not wait on a load.
#pragma once

#include <optional>
#include <vector>

#include <codomata/automata/ids.hpp>
#include <codomata/core/detail/bit_packer.hpp>

namespace codomata {

class SmallEncoder {
 public:
  // From rows of 256 words and next states. None if the machine is not of that kind.
  [[nodiscard]] static std::optional<SmallEncoder> of(std::span<const PackedWord> words,
                                                      std::span<const std::uint16_t> next, StateId initial);

  // Takes eight bytes at a time, and returns how many it took: none unless `output` ends at a byte.
  std::size_t run(StateId& state, std::span<const std::uint8_t> input, BitWriter& output) const;

 private:
  SmallEncoder(StateId initial, unsigned length) : states_{initial}, length_(length) {}

  [[nodiscard]] std::size_t row_of(StateId state) const;

  std::vector<StateId> states_;
  std::vector<std::uint64_t> slots_ = std::vector<std::uint64_t>(256);
  unsigned length_;
};

}  // namespace codomata
