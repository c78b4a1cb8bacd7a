#pragma once

#include <fmt/core.h>

#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/rate.hpp>

namespace codomata {

/// `cause`, with the ways round it.
[[nodiscard]] inline LimitError too_large_for_a_table(const Constraint& constraint, Rate rate,
                                                      const LimitError& cause) {
  return {cause.limit(),
          fmt::format("a table for {} at rate {}:{} is too large; try a lower rate or shorter blocks, or "
                      "enumerative coding (--method enumerative), which needs no table: {}",
                      constraint.name(), rate.p, rate.q, cause.what())};
}

}  // namespace codomata
