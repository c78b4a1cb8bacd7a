// What the lengths of an integer code say about it.
#pragma once

#include <codomata/codes/integer/integer_code.hpp>

namespace codomata {

struct LengthClass {
  std::size_t length = 0;
  std::string count;       ///< of its words, in decimal
  double probability = 0;  ///< that the code implies for all of them together
};

/// The lengths up to `longest` that the family's words have, or those before the cut where Code::uncut() has
/// no answer. One addition for each edge and length.
[[nodiscard]] std::vector<LengthClass> length_distribution(const IntegerCode& code, std::size_t longest,
                                                           const Limits& limits = {});

/// 2^-length: the probability of `value` in the source that the code suits best.
[[nodiscard]] double implied_probability(const IntegerCode& code, std::uint64_t value);

/// The length over log2(value), or none below 2. It is bounded for a universal code, and tends to 1 for
/// an asymptotically optimal one.
[[nodiscard]] std::optional<double> length_ratio(const IntegerCode& code, std::uint64_t value);

}  // namespace codomata
