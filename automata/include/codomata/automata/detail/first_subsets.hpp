// The subset construction and the covering, as far as a picture of their first levels needs them.
#pragma once

#include <codomata/automata/cover.hpp>

namespace codomata {

/// As subset_construction(), but only the first `count` sets get their edges.
[[nodiscard]] Subsets first_subsets(const Transducer& machine, std::uint64_t count, const Limits& limits);

/// As cover(), but only the states in the first `count` sets get their edges.
[[nodiscard]] Covering cover_first_subsets(const Transducer& machine, std::uint64_t count,
                                           const Limits& limits);

}  // namespace codomata
