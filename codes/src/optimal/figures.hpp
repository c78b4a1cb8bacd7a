// The figures that head a built table.
#pragma once

#include <codomata/codes/optimal/methods.hpp>

namespace codomata {

// A cost in the units of the user's weights: exact if those were whole numbers.
[[nodiscard]] std::string cost_text(WeightSum cost, const Weights& weights);

[[nodiscard]] std::vector<std::string> figures_of(const BuiltCode& code, const Weights& weights,
                                                  const BuildOptions& options);

}  // namespace codomata
