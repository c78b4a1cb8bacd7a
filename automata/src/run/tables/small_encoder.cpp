#include "small_encoder.hpp"

#include <algorithm>

#include <codomata/core/detail/dispatch.hpp>

namespace codomata {
namespace {

constexpr unsigned shift_bits = 6;  // a state's slot holds its word, and below it the next shift

}  // namespace

std::optional<SmallEncoder> SmallEncoder::of(std::span<const PackedWord> words,
                                             std::span<const std::uint16_t> next, StateId initial) {
  const unsigned length = words[std::size_t{index_of(initial)} * 256].length();
  if (length < 9 || 4 * length + shift_bits > 64) return std::nullopt;
  const unsigned slot = length + shift_bits;
  SmallEncoder small(initial, length);
  for (std::size_t row = 0; row < small.states_.size(); ++row) {
    if ((row + 1) * slot > 64) return std::nullopt;
    for (std::size_t byte = 0; byte < 256; ++byte) {
      const std::size_t index = std::size_t{index_of(small.states_[row])} * 256 + byte;
      if (words[index].length() != length) return std::nullopt;
      const StateId target = state_at(next[index]);
      if (small.row_of(target) == small.states_.size()) small.states_.push_back(target);
      small.slots_[byte] |= (words[index].bits() << shift_bits | small.row_of(target) * slot) << (row * slot);
    }
  }
  return small;
}

std::size_t SmallEncoder::row_of(StateId state) const {
  return static_cast<std::size_t>(std::ranges::find(states_, state) - states_.begin());
}

std::size_t SmallEncoder::run(StateId& state, std::span<const std::uint8_t> input, BitWriter& output) const {
  if (row_of(state) == states_.size() || output.size() % 8 != 0) return 0;
  const std::size_t count = input.size() / 8 * 8;
  std::uint8_t* const start = output.room(count / 8 * length_);
  const std::uint64_t last_shift = with_best_instructions([&, slots = slots_.data(), length = length_] {
    const std::uint64_t word_mask = ((std::uint64_t{1} << length) - 1) << shift_bits;
    std::uint64_t shift = row_of(state) * (length + shift_bits);
    const auto four_words = [&](const std::uint8_t* bytes) {
      std::uint64_t bits = 0;
      for (unsigned at = 0; at < 4; ++at) {
        shift = slots[bytes[at]] >> (shift % 64);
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

}  // namespace codomata
