#pragma once

#include <codomata/codes/table.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

/// How well a table suits a source. Lengths are in channel letters for each symbol.
struct LengthStatistics {
  double entropy = 0;  ///< in bits for each symbol
  double average_length = 0;
  double variance = 0;
  double redundancy = 0;  ///< the average length less the entropy, both in letters
};

/// Throws InputError if a symbol of positive weight has no row. Linear.
[[nodiscard]] LengthStatistics length_statistics(const Table& table, const Weights& weights,
                                                 std::size_t radix = 2);

}  // namespace codomata
