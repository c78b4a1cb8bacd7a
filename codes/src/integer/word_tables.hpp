// Tables that spare the search for most values. A value has one codeword, so any path with the right
// sum is it, and a table that has no entry for a value only leaves it to the search.
#pragma once

#include <array>
#include <functional>
#include <variant>

#include <codomata/codes/detail/number_tables.hpp>
#include <codomata/core/detail/bit_packer.hpp>

#include "path_search.hpp"

namespace codomata {

// For codes such as gamma, in which the values of one magnitude share a prefix and then a field:
// the word is the value plus a constant, so it is found without a branch.
class MagnitudeTable {
 public:
  // None unless every word of at most PackedWord::longest bits has that form.
  [[nodiscard]] static std::optional<MagnitudeTable> of(const Transducer& decoder);

  // The function from a value to its word. It holds copies, which a loop can keep in registers.
  [[nodiscard]] auto look_up() const {
    return [words = words_.data(), shift = shift_, greatest = greatest_](std::uint64_t value) {
      if (value > greatest) [[unlikely]]
        return PackedWord();
      return words[std::countl_zero(value + shift)].plus(value);
    };
  }

 private:
  std::uint64_t greatest_ = 0;
  std::uint64_t shift_ = 0;  // takes the least value of each field to a power of two
  std::array<PackedWord, 65> words_{};
};

// For any other code: small values directly, and larger ones by several steps of the search at a time.
class StrideTable {
 public:
  // Strides need the high digits first. So where those of `search` lack many values, it tries the other
  // direction of `words`, its graph.
  StrideTable(const PathSearch& search, const std::function<Transducer()>& words);

  [[nodiscard]] auto look_up() const {
    return [this, words = small_words_.data()](std::uint64_t value) {
      return value < small_count ? words[value] : large_word_of(value);
    };
  }

 private:
  static constexpr std::size_t small_count = 1 << 13;  // their words take 64 KiB, and stay in the cache
  static constexpr unsigned stride = 11;               // the bits of the value that one dictionary settles
  static constexpr std::uint32_t at_goal = UINT32_MAX;

  // Several steps of the search, after which a stride less of the value is open.
  struct Shortcut {
    std::uint64_t least = 0;  // of the sums through it
    std::uint64_t addend = 0;
    PackedWord word{0, 0};
    std::uint32_t next = at_goal;  // the dictionary for the rest
  };

  // The shortcuts from one node, sorted, and for each bucket of sums the last that starts before it.
  struct Dictionary {
    std::uint64_t least = 0;
    unsigned bucket_bits = 0;
    std::vector<std::uint16_t> buckets;
    std::vector<Shortcut> shortcuts;
  };

  class Builder;

  // Returns how many values of a sample they lack.
  std::size_t make_strides(const PathSearch& search);
  [[nodiscard]] PackedWord large_word_of(std::uint64_t value) const;

  std::vector<PackedWord> small_words_;
  std::vector<Dictionary> dictionaries_;
  std::vector<std::uint32_t> starts_;  // the first dictionary, by the strides in a value
  bool is_backward_ = false;
};

// For words in groups of 7 digits, whose sums do not come in the order of their bits.
struct GroupTable {
  [[nodiscard]] auto look_up() const {
    return [table = groups](std::uint64_t value) {
      const auto [bits, length] = table->word_of(value);
      return PackedWord(bits, length);
    };
  }

  const detail::NumberWriteTable* groups;
};

using WordTable = std::variant<MagnitudeTable, GroupTable, StrideTable>;

}  // namespace codomata
