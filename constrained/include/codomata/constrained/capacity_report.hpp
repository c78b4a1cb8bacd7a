#pragma once

#include <codomata/constrained/capacity.hpp>
#include <codomata/core/report.hpp>

namespace codomata {

struct CapacityOptions {
  std::uint64_t max_length = 20;  ///< the longest codeword of the rates
  bool probabilities = false;     ///< whether to find the maxentropic chain
  Limits limits{};
};

struct CapacityReport {
  Constraint constraint;
  double capacity;                            ///< in bits a letter
  bool irreducible;                           ///< then constraint.graph() is its Shannon cover
  Answer<std::optional<std::size_t>> memory;  ///< in letters; none unless it is of finite type
  std::vector<Rate> rates;                    ///< those worth trying
  std::uint64_t max_length;
  std::optional<MaxentropicChain> chain;
};

/// It costs capacity() and constraint_memory().
[[nodiscard]] CapacityReport capacity_report(const Constraint& constraint,
                                             const CapacityOptions& options = {});

void write_report(ReportWriter& out, const CapacityReport& report);

}  // namespace codomata
