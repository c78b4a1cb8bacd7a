// What a design is asked for, and the methods without the advice that their public functions add.
#pragma once

#include <codomata/constrained/design.hpp>
#include <codomata/constrained/enumerative_encoder.hpp>

namespace codomata {

struct DesignTask {
  Constraint constraint;
  Rate rate;
  DesignOptions options;
  Limits limits;
};

// Precondition of each: the rate is within the capacity.
[[nodiscard]] FixedRateEncoder run_splitting(const DesignTask& task);
[[nodiscard]] FixedRateEncoder run_block_search(const DesignTask& task);
[[nodiscard]] FixedRateEncoder run_principal_states(const DesignTask& task);
[[nodiscard]] FixedRateEncoder run_poles(const DesignTask& task);
[[nodiscard]] FixedRateEncoder run_variable_length_splitting(const DesignTask& task);
[[nodiscard]] EnumerativeEncoder run_enumeration(const DesignTask& task);
[[nodiscard]] std::size_t run_lower_bound(const DesignTask& task);

}  // namespace codomata
