// The parameters that suit a source, for the families with too many to try. Each function needs a source
// whose values lie in 0..2^64 - 1.
#pragma once

#include <codomata/codes/integer/source.hpp>

namespace codomata {

/// The better of two: the best M in a scan of source.coarse(), and the M that is optimal for a geometric
/// source of the same mean (Gallager and van Voorhis, "Optimal Source Codes for Geometrically Distributed
/// Integer Alphabets").
[[nodiscard]] std::uint64_t best_golomb_modulus(const IntegerSource& source);

struct StartStepStop {
  unsigned start = 0;
  unsigned step = 0;
  std::optional<unsigned> stop{};  ///< none for inf
};

/// The best with a step up to 16.
[[nodiscard]] StartStepStop best_start_step_stop(const IntegerSource& source);

/// M0, M1 and so on, by dynamic programming. They are the best that there are in 64 buckets if the values
/// stay below 1024; past that, it keeps only some of the ways to begin.
[[nodiscard]] std::vector<unsigned> best_start_stop(const IntegerSource& source);

/// V1, V2 and so on, by dynamic programming. They are the best that there are if the values stay below
/// 1024; past that, it tries only some of the borders.
[[nodiscard]] std::vector<std::uint64_t> best_buckets(const IntegerSource& source);

}  // namespace codomata
