// Distributions of integers, from data or by name.
#pragma once

#include <codomata/codes/integer/options.hpp>
#include <codomata/codes/integer/value.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

class IntegerSource {
 public:
  struct Point {
    IntegerValue value = 0;
    double probability = 0;
  };

  /// The points may repeat, and have any order and scale. Throws InputError if none has any weight.
  explicit IntegerSource(std::vector<Point> points);
  /// Each occurrence counts once.
  [[nodiscard]] static IntegerSource from_values(std::span<const IntegerValue> values);
  /// Throws InputError for a symbol that is no integer.
  [[nodiscard]] static IntegerSource from_weights(const Weights& weights);
  /// `geometric:P` is (1 - P) P^n from 0; `zipf:S` is 1 / n^S from 1, and `zipf:S,N` stops at N;
  /// `uniform:N` is 0 to N - 1, and `uniform:A,B` is A to B; `poisson:MEAN`. None for any other name.
  /// Throws InputError for wrong parameters.
  [[nodiscard]] static std::optional<IntegerSource> from_name(std::string_view definition);

  /// By increasing value, with probabilities that sum to 1.
  [[nodiscard]] std::span<const Point> points() const { return points_; }
  /// Whether a point may stand for its neighbours too, which makes average lengths estimates.
  [[nodiscard]] bool is_sampled() const { return is_sampled_; }
  /// The range of the values, which may go past the points. An endless one is cut at 2^64 - 2, which
  /// leaves room for an offset of 1.
  [[nodiscard]] IntegerValue min_value() const { return min_value_; }
  [[nodiscard]] IntegerValue max_value() const { return max_value_; }
  [[nodiscard]] bool is_endless() const { return is_endless_; }
  /// In bits for each value.
  [[nodiscard]] double entropy() const { return entropy_; }

  /// The source of the values' places in the mapping's order; for a sign bit, of their magnitudes. Its
  /// entropy stays that of this one.
  [[nodiscard]] IntegerSource folded(SignMapping mapping) const;
  /// The source of the values plus `offset`.
  [[nodiscard]] IntegerSource shifted(IntegerValue offset) const;
  /// A sample of a few thousand points: each stands for the values that agree with it in their first
  /// binary digits. Precondition: no value is negative.
  [[nodiscard]] IntegerSource coarse() const;

 private:
  std::vector<Point> points_;
  IntegerValue min_value_ = 0;
  IntegerValue max_value_ = 0;
  double entropy_ = 0;
  bool is_sampled_ = false;
  bool is_endless_ = false;
};

}  // namespace codomata
