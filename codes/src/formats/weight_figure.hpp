// Weights as people write them, and their common denominator.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace codomata {

// What a header may call a column of weights, the best first.
inline constexpr auto weight_column_names = std::to_array<std::string_view>(
    {"weight", "count", "occurrence", "frequency", "frequencies", "freq", "probability", "probabilities",
     "prob", "p", "percentage", "percent", "share", "value"});

// The number numerator / denominator * 2^twos * 5^fives. Keeping the factors of ten apart lets decimals
// of very different sizes stay within 64 bits.
struct WeightFigure {
  std::uint64_t numerator = 0;
  std::uint64_t denominator = 1;
  int twos = 0;
  int fives = 0;
  bool is_exact = true;  // false if the digits did not fit, so that only `value` holds
  double value = 0;
};

// Reads DECIMAL, DECIMAL% or DECIMAL/DECIMAL, with a point or a comma and an optional exponent. There is
// no result for anything else, or for a number outside the range of a double.
[[nodiscard]] std::optional<WeightFigure> parse_weight_figure(std::string_view text);

struct ScaledWeights {
  std::vector<std::uint64_t> counts;
  double unit = 1;
};

// Whole numbers in the ratio of the figures: exactly if they fit, or else rounded, but never to zero.
[[nodiscard]] ScaledWeights scale_to_counts(std::span<const WeightFigure> figures);

}  // namespace codomata
