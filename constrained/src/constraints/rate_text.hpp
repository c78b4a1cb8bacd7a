// Rates in messages.
#pragma once

#include <codomata/constrained/constraint.hpp>
#include <codomata/constrained/rate.hpp>

namespace codomata {

/// "2:3, 1:2".
[[nodiscard]] std::string rate_list(const std::vector<Rate>& rates);

/// The sentence that `rate` is above the capacity, if it is. Throws InputError if a side of it is 0.
[[nodiscard]] std::optional<std::string> rate_fault(const Constraint& constraint, Rate rate, double capacity);

}  // namespace codomata
