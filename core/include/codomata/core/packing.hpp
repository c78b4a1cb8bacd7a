#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <codomata/core/alphabet.hpp>
#include <codomata/core/bits.hpp>

namespace codomata {

/// How letters lie in a string of bits: each is a field of the same width.
class Packing {
 public:
  /// Letter i is the number i, in the fewest of 1, 2, 4, 8, 16 or 32 bits. This is how channel
  /// letters are stored. Errors count in bits for two letters, and otherwise in letters.
  [[nodiscard]] static Packing of_letters(const Alphabet& alphabet);
  /// Letter i is the number i, in 8, 16 or 32 bits. Errors count in symbols.
  [[nodiscard]] static Packing of_symbols(const Alphabet& alphabet);
  /// A letter named "0" to "255" is that byte, and other letters have no field.
  [[nodiscard]] static Packing of_bytes(const Alphabet& alphabet);
  /// For the output of a machine with addends: each letter written is the 64-bit sum of the addends
  /// since the letter before it.
  [[nodiscard]] static Packing of_sums();

  [[nodiscard]] unsigned width() const { return width_; }
  [[nodiscard]] bool is_sums() const { return width_ == 64; }
  /// What positions are counted in: "bit", "letter", "symbol" or "byte".
  [[nodiscard]] std::string_view unit() const { return unit_; }

  [[nodiscard]] std::optional<std::uint32_t> field_of(Letter letter) const {
    return look_up(fields_, letter);
  }
  [[nodiscard]] std::optional<Letter> letter_of(std::uint64_t field) const {
    return look_up(letters_, field);
  }

  /// Both throw DataError at a letter without a field, or a field without a letter.
  [[nodiscard]] BitWriter pack(WordView word) const;
  [[nodiscard]] Word unpack(BitSpan bits) const;

 private:
  static constexpr std::uint32_t absent = UINT32_MAX;

  Packing(unsigned width, std::string_view unit, Letter count) : width_(width), unit_(unit), count_(count) {}

  [[nodiscard]] std::optional<std::uint32_t> look_up(const std::vector<std::uint32_t>& map,
                                                     std::uint64_t key) const {
    if (map.empty()) return key < count_ ? std::optional(static_cast<std::uint32_t>(key)) : std::nullopt;
    return key < map.size() && map[key] != absent ? std::optional(map[key]) : std::nullopt;
  }

  unsigned width_;
  std::string_view unit_;
  Letter count_;
  std::vector<std::uint32_t> fields_;  // both maps are empty where a letter is its own field
  std::vector<Letter> letters_;
};

}  // namespace codomata
