#pragma once

#include <codomata/constrained/design.hpp>

#include "labels.hpp"
#include "splitting.hpp"

namespace codomata {

enum class Splitting { allowed, forbidden };

struct BestAttempt {
  Labelling labelling;
  std::function<void(const RoundObserver&)> replay;  ///< shows the rounds that led to it
};

/// Tries a block code, and then state splitting again and again with other choices. There is no
/// result only if splitting is needed and forbidden. It throws if the budget or a limit ends its
/// first attempt. `power` must outlive the result.
[[nodiscard]] std::optional<BestAttempt> search_encoder(const SplitGraph& power, Splitting splitting,
                                                        const DesignOptions& options, const Limits& limits);

}  // namespace codomata
