#pragma once

#include <vector>

#include <codomata/core/detail/bit_packer.hpp>
#include <codomata/core/detail/dispatch.hpp>

namespace codomata {

// What a sliding-block decoder has written for the substrings that it has met. No look-up waits on another,
// and an error costs no more than any other substring.
class WindowCache {
 public:
  static constexpr std::size_t longest_key = 56;

  // Each key is some bits of context and then `stride` new ones, `key_bits` in all. The keys have 2^slot_bits
  // slots, or one each. Precondition: slot_bits <= 19.
  WindowCache(unsigned key_bits, unsigned stride, unsigned slot_bits)
      : key_bits_(key_bits),
        stride_(stride),
        shift_(64 - std::min(key_bits, slot_bits)),
        factor_(key_bits <= slot_bits ? std::uint64_t{1} << shift_ : golden_ratio),
        slots_(std::size_t{1} << (64 - shift_)) {}

  // `key` is a whole one, and `written` and `damage` are what its new bits have caused.
  void add(BitSpan key, BitSpan written, std::uint64_t damage) {
    if (written.size() > PackedWord::longest) return;
    const std::uint64_t bits = key.field(0, key_bits_);
    slots_[bits * factor_ >> shift_] = {
        bits << 8 | damage, {written.field(0, static_cast<unsigned>(written.size())), written.size()}};
  }

  // Writes for one key after another from the start of `input`, up to an unknown one or near the end. Returns
  // the bits by which it has moved on.
  std::size_t run(BitSpan input, std::uint64_t& damage, BitWriter& output) const {
    static constexpr std::size_t chunk_keys = 4096;  // for which it makes room at a time
    const std::size_t taken = with_best_instructions([&damage, &output, input, slots = slots_.data(),
                                                      factor = factor_, shift = shift_,
                                                      spare = 64 - key_bits_, stride = std::size_t{stride_}] {
      const auto bits_at = [bytes = input.bytes().data()](std::size_t bit) {
        return load_big_endian(bytes + bit / 8) << bit % 8;
      };
      std::uint64_t found = 0;
      std::size_t bit = input.offset();
      for (std::size_t stop = bit; bit == stop && bit + 64 <= input.size();) {
        stop += std::min(chunk_keys, (input.size() - 64 - bit) / stride + 1) * stride;
        BitPacker packer(output, chunk_keys);
        for (; bit != stop; bit += stride) {
          // Keys with slots of their own need no comparing, and three fit a load and mostly a store.
          for (; spare == shift && bit + 3 * stride < stop; bit += 3 * stride) {
            const std::uint64_t keys = bits_at(bit);
            const Slot& first = slots[keys >> shift];
            const Slot& second = slots[keys << stride >> shift];
            const Slot& third = slots[keys << stride << stride >> shift];
            const std::uint64_t labels = first.key_and_damage + second.key_and_damage + third.key_and_damage;
            if (!packer.put(first.word, second.word, third.word)) break;
            found += labels & 0xff;
          }
          const std::uint64_t key = bits_at(bit) >> spare;
          const Slot slot = slots[key * factor >> shift];
          if (slot.key_and_damage >> 8 != key || !packer.put(slot.word)) [[unlikely]]
            break;
          found += slot.key_and_damage & 0xff;
        }
        packer.close(output);
      }
      damage += found;
      return bit - input.offset();
    });
    note_work(TunedLoop::cached_windows, taken);
    return taken;
  }

 private:
  static constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;

  struct Slot {
    std::uint64_t key_and_damage = 0;
    PackedWord word;
  };

  unsigned key_bits_;
  unsigned stride_;
  unsigned shift_;
  std::uint64_t factor_;
  std::vector<Slot> slots_;
};

}  // namespace codomata
