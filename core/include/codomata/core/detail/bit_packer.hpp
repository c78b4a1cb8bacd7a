#pragma once

#include <concepts>

#include <codomata/core/bits.hpp>

namespace codomata {

/// A short word as BitPacker takes it: its bits at the top of a 64-bit number, and its length in the
/// lowest byte.
class PackedWord {
 public:
  static constexpr unsigned longest = 48;

  /// No word. A batch that contains it never fits.
  constexpr PackedWord() = default;
  /// The low `length` bits of `bits`; no word if they are more than `longest`.
  constexpr PackedWord(std::uint64_t bits, std::uint64_t length)
      : value_(length > longest ? none : (bits << 1 << (63 - length)) | length) {}

  [[nodiscard]] constexpr bool has_value() const { return length() != none; }
  [[nodiscard]] constexpr unsigned length() const { return value_ & 0xff; }
  /// Precondition: has_value().
  [[nodiscard]] constexpr std::uint64_t bits() const { return value_ >> 1 >> (63 - length()); }
  /// The word of the same length whose bits are these plus `number`, modulo its size.
  [[nodiscard]] constexpr PackedWord plus(std::uint64_t number) const {
    PackedWord sum;
    sum.value_ = value_ + (number << (-value_ & 63));
    return sum;
  }
  [[nodiscard]] constexpr PackedWord then(PackedWord next) const {
    const unsigned sum = length() + next.length();
    return sum > longest ? PackedWord() : PackedWord(bits() << next.length() | next.bits(), sum);
  }

 private:
  friend class BitPacker;
  static constexpr std::uint64_t none = 56;  // plus() leaves its lowest byte alone
  std::uint64_t value_ = none;
};

/// Appends words to a BitWriter from a register, with one store for each batch. Nothing else may
/// touch the writer until close().
class BitPacker {
 public:
  /// There will be room for `words` words.
  BitPacker(BitWriter& writer, std::size_t words)
      : out_(writer.room(words * PackedWord::longest / 8)),
        used_(writer.size() % 8),
        bits_(used_ == 0 ? 0 : std::uint64_t{*out_} << 56) {}

  /// Appends up to four words and returns true, unless they do not fit the register together. One
  /// word that has a value always fits.
  template <std::same_as<PackedWord>... Words>
    requires(sizeof...(Words) <= 4)
  [[nodiscard]] bool put(Words... words) {
    // The sums carry the words' bits along above their lowest byte, and each word's length lands
    // in the register's lowest byte. Both are masked off once for the batch.
    std::uint64_t bits = bits_;
    std::uint64_t used = used_;
    ((bits |= words.value_ >> (used & 63), used += words.value_), ...);
    used &= 0xff;
    if (used >= PackedWord::none) [[unlikely]]
      return false;
    bits &= ~std::uint64_t{0xff};
    store_big_endian(out_, bits);
    out_ += used / 8;
    bits_ = bits << (used & 56);
    used_ = used % 8;
    return true;
  }

  void close(BitWriter& writer) const {
    writer.resize(writer.size() / 8 * 8 + static_cast<std::size_t>(out_ - writer.room(0)) * 8 + used_);
  }

 private:
  std::uint8_t* out_;
  std::uint64_t used_;
  std::uint64_t bits_;
};

}  // namespace codomata
