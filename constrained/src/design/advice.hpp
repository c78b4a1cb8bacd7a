// What to do when a design fails. A rate or a method is named only after it has been tried.
#pragma once

#include "task.hpp"

namespace codomata {

enum class DesignKind { splitting, block, principal, poles, variable_length, enumerative };

/// Returns the capacity. If the rate is above it, throws a PropertyError with the nearest rates at which
/// this method works.
double require_possible_rate(DesignKind kind, const DesignTask& task);

/// Throws the error that is being handled again, with the methods and rates that do work. Each trial has
/// the least budget and small limits, so it may pass over one that would.
[[noreturn]] void rethrow_with_advice(DesignKind kind, const DesignTask& task, double capacity);

auto with_advice(DesignKind kind, const DesignTask& task, const std::invocable<const DesignTask&> auto& run) {
  const double bits = require_possible_rate(kind, task);
  try {
    return run(task);
  } catch (const Error&) {
    rethrow_with_advice(kind, task, bits);
  }
}

}  // namespace codomata
