// The two ways to lay bits in bytes, and the windows of 64 bits through which readers and writers see them.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

namespace codomata {

/// Which bit of a byte is sent first. A field of several bits is sent from the same end.
enum class BitOrder {
  high_first,  ///< JPEG, FLAC, H.264
  low_first,   ///< DEFLATE, Vorbis
};

[[nodiscard]] inline std::uint64_t load_big_endian(const std::uint8_t* bytes) {
  std::uint64_t value = 0;
  std::memcpy(&value, bytes, sizeof value);
  return std::endian::native == std::endian::little ? __builtin_bswap64(value) : value;
}

inline void store_big_endian(std::uint8_t* bytes, std::uint64_t value) {
  if constexpr (std::endian::native == std::endian::little) value = __builtin_bswap64(value);
  std::memcpy(bytes, &value, sizeof value);
}

[[nodiscard]] constexpr std::uint64_t reverse_bits(std::uint64_t bits) {
  bits = __builtin_bswap64(bits);
  bits = (bits & 0x0f0f0f0f0f0f0f0f) << 4 | (bits >> 4 & 0x0f0f0f0f0f0f0f0f);
  bits = (bits & 0x3333333333333333) << 2 | (bits >> 2 & 0x3333333333333333);
  return (bits & 0x5555555555555555) << 1 | (bits >> 1 & 0x5555555555555555);
}

namespace detail {

/// The bits that one load or store moves, wherever in a byte they begin.
inline constexpr unsigned window_bits = 56;
/// The length of a word that a table does not have. No window is that long.
inline constexpr unsigned not_in_table = 255;

/// All that differs between the orders. A window has its first bit at the high end, or at the low end.
/// Precondition of each: a count is below 64.
template <BitOrder Order>
struct Window {
  static constexpr bool is_high_first = Order == BitOrder::high_first;

  static std::uint64_t load(const std::uint8_t* bytes) {
    return is_high_first ? load_big_endian(bytes) : __builtin_bswap64(load_big_endian(bytes));
  }
  static void store(std::uint8_t* bytes, std::uint64_t window) {
    store_big_endian(bytes, is_high_first ? window : __builtin_bswap64(window));
  }
  static std::uint64_t after(std::uint64_t window, unsigned count) {
    return is_high_first ? window << count : window >> count;
  }
  static std::uint64_t delayed(std::uint64_t window, unsigned count) {
    return is_high_first ? window >> count : window << count;
  }
  /// The first bits as a number, and back.
  static std::uint64_t field(std::uint64_t window, unsigned width) {
    return is_high_first ? window >> 1 >> (63 - width) : window & ((std::uint64_t{1} << width) - 1);
  }
  static std::uint64_t of_field(std::uint64_t field, unsigned width) {
    return is_high_first ? field << (-width & 63) : field;
  }
  /// The same bits with the first at the high end, and back.
  static std::uint64_t high_first(std::uint64_t window) {
    return is_high_first ? window : reverse_bits(window);
  }
};

/// The first word of a window.
template <class Value>
struct Match {
  Value value;
  unsigned length;
};

/// The word of a value, as the field that sends its bits in their order.
struct Field {
  std::uint64_t bits;
  unsigned length;
};

}  // namespace detail
}  // namespace codomata
