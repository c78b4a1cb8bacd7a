// Weights files: a line `SYMBOL WEIGHT` for each symbol.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <span>
#include <vector>

#include <codomata/core/alphabet.hpp>
#include <codomata/core/text.hpp>

namespace codomata {

/// Symbols and how often each occurs. Weights are whole numbers, so that comparing them is exact and
/// the same on every machine. Their sum may exceed 64 bits.
class Weights {
 public:
  /// Weight i is counts[i] * unit. Throws InputError if there is no symbol, if all counts are zero,
  /// or if the sizes differ.
  Weights(Alphabet symbols, std::vector<std::uint64_t> counts, double unit = 1);
  Weights(Weights weights, std::vector<std::string> notes) : Weights(std::move(weights)) {
    notes_ = std::move(notes);
  }
  /// For the symbols 0, 1, 2 and so on.
  explicit Weights(const std::vector<std::uint64_t>& counts);

  [[nodiscard]] const Alphabet& symbols() const { return symbols_; }
  [[nodiscard]] std::size_t size() const { return counts_.size(); }
  [[nodiscard]] std::span<const std::uint64_t> counts() const { return counts_; }
  /// What a count of 1 stands for in the user's figures: 0.01 if they were 0.25 and 0.07.
  [[nodiscard]] double unit() const { return unit_; }
  /// The counts divided by their sum.
  [[nodiscard]] std::vector<double> probabilities() const;
  /// Sentences that say what was assumed in reading them, where their file could mean something else.
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

 private:
  Alphabet symbols_;
  std::vector<std::uint64_t> counts_;
  double unit_;
  std::vector<std::string> notes_;
};

/// The entropy in bits per symbol.
[[nodiscard]] double entropy(const Weights& weights);

/// Reads weights such as `3`, `0.5`, `0,5`, `50%`, `1/2` and `1e-3`, and brings them to a common
/// denominator. Only if the digits of a weight, or a count, would exceed 64 bits are the weights rounded,
/// and a positive weight stays positive. Throws an InputError with the line for a malformed row, a
/// repeated symbol, or a weight that is negative, not finite or ambiguous (`1,234`).
[[nodiscard]] Weights read_weights(const Text& text);

enum class DecimalMark : char { point = '.', comma = ',' };

/// read_weights() for a file whose decimal mark is known. The other mark may stand between thousands.
[[nodiscard]] Weights read_localized_weights(const Text& text, DecimalMark mark);

/// The bytes that occur in `data`, as the symbols "0" to "255", with their counts. Empty data gives
/// the one symbol "0", so that every file has a code.
[[nodiscard]] Weights count_bytes(std::istream& data);

}  // namespace codomata
