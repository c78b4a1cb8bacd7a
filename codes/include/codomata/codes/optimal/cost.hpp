// What a code costs, where channel letters may differ in cost.
#pragma once

#include <codomata/codes/table.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

/// Holds sums of 64-bit weights, and their products with costs, exactly.
using WeightSum = __uint128_t;

/// The channel's letters are the digits, and digit i costs the i-th of these.
class LetterCosts {
 public:
  static constexpr std::uint64_t dearest_allowed = 1'000'000;

  /// Throws InputError unless there are 2 to 36 costs, each from 1 to dearest_allowed.
  explicit LetterCosts(std::vector<std::uint64_t> costs);
  /// `radix` letters that cost 1 each.
  [[nodiscard]] static LetterCosts equal(std::size_t radix);
  /// Reads `1,3,2`. Throws InputError.
  [[nodiscard]] static LetterCosts parse(std::string_view text);

  [[nodiscard]] Letter size() const { return static_cast<Letter>(costs_.size()); }
  [[nodiscard]] std::uint64_t operator[](Letter letter) const { return costs_[letter]; }
  [[nodiscard]] std::span<const std::uint64_t> values() const { return costs_; }
  [[nodiscard]] bool are_equal() const;
  /// Throws InputError if `word` has a character that is none of the digits.
  [[nodiscard]] std::uint64_t of_word(std::string_view word) const;

 private:
  std::vector<std::uint64_t> costs_;
};

/// The sum of each symbol's count times the cost of its codeword. Throws InputError if a symbol of
/// positive weight has no row. Linear.
[[nodiscard]] WeightSum total_cost(const Table& table, const Weights& weights, const LetterCosts& costs);

/// The bits that one unit of cost can carry: the C for which the sum of 2^(-C cost) is 1.
[[nodiscard]] double capacity(const LetterCosts& costs);

/// Entropy over capacity. No uniquely decodable code has a lower average cost for each symbol.
[[nodiscard]] double cost_bound(const Weights& weights, const LetterCosts& costs);

}  // namespace codomata
