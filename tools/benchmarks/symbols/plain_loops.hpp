// The loops that an engineer would write: an unaligned load of 64 bits, then a count of leading zeros or one
// look-up of 12 bits. They check nothing, and need 8 bytes of padding after their data.
#pragma once

#include <algorithm>
#include <array>
#include <span>

#include <codomata/core/bit_order.hpp>

namespace codomata::bench {

struct PlainReader {
  [[nodiscard]] std::uint64_t window() const { return load_big_endian(data + position / 8) << position % 8; }

  std::uint64_t exp_golomb() {
    const std::uint64_t bits = window();
    const int length = 2 * __builtin_clzll(bits) + 1;
    position += length;
    return (bits >> (64 - length)) - 1;
  }
  // Precondition: k > 0.
  std::uint64_t rice(unsigned k) {
    const std::uint64_t bits = window();
    const std::uint64_t run = __builtin_clzll(~bits);
    position += run + 1 + k;
    return run << k | bits << (run + 1) >> (64 - k);
  }
  // The remainders below `shorts` have `width` bits, and the others one more.
  std::uint64_t golomb(std::uint64_t m, unsigned width, std::uint64_t shorts) {
    const std::uint64_t bits = window();
    const std::uint64_t run = __builtin_clzll(~bits);
    const std::uint64_t longer = bits << (run + 1) >> (63 - width);
    const std::uint64_t is_long = longer / 2 >= shorts ? 1 : 0;
    position += run + 1 + width + is_long;
    return run * m + (longer >> (1 - is_long)) - (shorts & -is_long);
  }
  // Up to 28 bits.
  std::uint64_t leb128() {
    const std::uint64_t bits = window();
    const int length = __builtin_clzll(~bits & 0x8080808080808080) + 8;
    position += length;
    const std::uint64_t bytes = __builtin_bswap64(bits) & (UINT64_MAX >> (64 - length));
    return (bytes & 0x7f) | (bytes >> 1 & 0x3f80) | (bytes >> 2 & 0x1fc000) | (bytes >> 3 & 0xfe00000);
  }

  const std::uint8_t* data;
  std::uint64_t position = 0;
};

struct PlainWriter {
  void put(std::uint64_t bits, std::uint64_t length) {
    pending = pending << length | bits;
    count += length;
    store_big_endian(next, pending << (64 - count));
    next += count / 8;
    count %= 8;
  }

  void exp_golomb(std::uint64_t value) { put(value + 1, 2 * (63 - __builtin_clzll(value + 1)) + 1); }
  void rice(std::uint64_t value, unsigned k) {
    const std::uint64_t run = value >> k;
    put(((1ULL << run) - 1) << (k + 1) | (value & ((1ULL << k) - 1)), run + 1 + k);
  }
  void golomb(std::uint64_t value, std::uint64_t m, unsigned width, std::uint64_t shorts) {
    const std::uint64_t run = value / m;
    const std::uint64_t is_long = value % m >= shorts ? 1 : 0;
    put(((1ULL << run) - 1) << (width + 1 + is_long) | (value % m + (shorts & -is_long)),
        run + 1 + width + is_long);
  }
  // Up to 28 bits.
  void leb128(std::uint64_t value) {
    const std::uint64_t length = 8 * ((63U - __builtin_clzll(value | 1)) / 7 + 1);
    const std::uint64_t bytes =
        (value & 0x7f) | (value & 0x3f80) << 1 | (value & 0x1fc000) << 2 | (value & 0xfe00000) << 3;
    put(__builtin_bswap64(bytes | 0x80808080) >> (64 - length) ^ 0x80, length);
  }

  std::uint8_t* next;
  std::uint64_t pending = 0;
  std::uint64_t count = 0;
};

// The canonical code of 256 lengths of at most 12 bits.
struct PlainTable {
  static constexpr unsigned width = 12;

  explicit PlainTable(std::span<const std::uint8_t> lengths) {
    std::array<unsigned, width + 2> next{};
    for (const unsigned length : lengths) next[length + 1] += length == 0 ? 0 : 1U << (width - length);
    for (unsigned length = 1; length <= width; ++length) next[length + 1] += next[length];
    for (unsigned symbol = 0; symbol < lengths.size(); ++symbol) {
      const unsigned length = lengths[symbol];
      if (length == 0) continue;
      words[symbol] = next[length] >> (width - length) << 8 | length;
      std::fill_n(&entries[next[length]], 1U << (width - length), symbol << 8 | length);
      next[length] += 1U << (width - length);
    }
  }

  std::uint8_t read(PlainReader& in) const {
    const unsigned entry = entries[in.window() >> (64 - width)];
    in.position += entry & 0xff;
    return static_cast<std::uint8_t>(entry >> 8);
  }
  void write(PlainWriter& out, std::uint8_t symbol) const {
    out.put(words[symbol] >> 8, words[symbol] & 0xff);
  }

  std::array<std::uint16_t, 1 << width> entries{};
  std::array<std::uint32_t, 256> words{};
};

}  // namespace codomata::bench
