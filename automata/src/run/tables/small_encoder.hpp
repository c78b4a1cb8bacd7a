// The byte table of a machine that has few states between bytes, and writes the same number of bits for each
// byte, as encoders with a running disparity do. The row of a byte is one number, with a slot for each state:
// its word, and below that the shift that brings the next state's slot to the bottom. The rows are loaded
// without knowing the state, so a step waits on one shift and not on a load.
#pragma once

#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/ids.hpp>
#include <codomata/core/detail/bit_packer.hpp>
#include <codomata/core/detail/dispatch.hpp>

namespace codomata {

class SmallEncoder {
 public:
  // From 256 words and next states for each state. None if the machine is not of that kind.
  [[nodiscard]] static std::optional<SmallEncoder> of(std::span<const PackedWord> words,
                                                      std::span<const std::uint16_t> next, StateId initial) {
    SmallEncoder small;
    small.length_ = words[std::size_t{index_of(initial)} * 256].length();
    if (small.length_ < shortest_word || small.length_ > longest_word) return std::nullopt;
    const unsigned slot_bits = small.length_ + shift_bits;
    LazySearch<StateId> search(no_limits, "the states between bytes");  // their numbers are their slots
    for (search.start(initial); search.next();) {
      if ((search.current() + 1) * slot_bits > 64) return std::nullopt;
      const std::size_t first = std::size_t{index_of(small.states_.emplace_back(search.node()))} * 256;
      for (std::size_t byte = 0; byte < 256; ++byte) {
        const PackedWord word = words[first + byte];
        if (word.length() != small.length_) return std::nullopt;
        const std::uint32_t next_shift = search.reach(state_at(next[first + byte])).index * slot_bits;
        small.rows_[byte] |= (word.bits() << shift_bits | next_shift) << (search.current() * slot_bits);
      }
    }
    return small;
  }

  // Takes eight bytes at a time, and returns how many it took: none unless `output` ends at a byte.
  std::size_t run(StateId& state, std::span<const std::uint8_t> input, BitWriter& output) const {
    if (slot_of(state) == states_.size() || output.size() % 8 != 0) return 0;
    const std::size_t count = input.size() / 8 * 8;
    std::uint8_t* const start = output.room(count / 8 * length_);
    const std::uint64_t last_shift = with_best_instructions([&, rows = rows_.data(), length = length_] {
      const std::uint64_t word_mask = ((std::uint64_t{1} << length) - 1) << shift_bits;
      std::uint64_t shift = slot_of(state) * (length + shift_bits);
      const auto four_words = [&](const std::uint8_t* bytes) {
        std::uint64_t bits = 0;
        for (unsigned at = 0; at < 4; ++at) {
          shift = rows[bytes[at]] >> (shift % 64);
          bits = bits << length | (shift & word_mask);
        }
        return bits << (64 - shift_bits - 4 * length);
      };
      std::uint8_t* out = start;
      for (const std::uint8_t *at = input.data(), *end = at + count; at != end; at += 8, out += length) {
        const std::uint64_t first = four_words(at);
        const std::uint64_t second = four_words(at + 4);
        store_big_endian(out, first | second >> (4 * length));
        store_big_endian(out + 8, second << (64 - 4 * length));
      }
      return shift % 64;
    });
    state = states_[last_shift / (length_ + shift_bits)];
    output.resize(output.size() + count * length_);
    note_work(TunedLoop::small_encoder, count);
    return count;
  }

 private:
  static constexpr unsigned shift_bits = 6;     // all that a shift of 64 bits looks at, so it needs no mask
  static constexpr unsigned shortest_word = 9;  // eight words must reach into the second of two stores
  static constexpr unsigned longest_word = (64 - shift_bits) / 4;  // four are gathered above a shift

  [[nodiscard]] std::size_t slot_of(StateId state) const {
    return static_cast<std::size_t>(std::ranges::find(states_, state) - states_.begin());
  }

  std::vector<StateId> states_;  // by slot
  std::vector<std::uint64_t> rows_ = std::vector<std::uint64_t>(256);
  unsigned length_ = 0;
};

}  // namespace codomata
