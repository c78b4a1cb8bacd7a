// What to do when a design fails. A rate or a method is named only after it has been tried.
#pragma once

#include <codomata/constrained/designed_code.hpp>

#include "task.hpp"

namespace codomata {

/// Returns the capacity. If the rate is above it, throws a PropertyError with the nearest rates at which
/// this method works.
double require_possible_rate(DesignMethod method, const DesignTask& task);

/// Throws the error that is being handled again, with the methods and rates that do work. Each trial has
/// the least budget and small limits, so it may pass over one that would.
[[noreturn]] void rethrow_with_advice(DesignMethod method, const DesignTask& task, double capacity);

auto with_advice(DesignMethod method, const DesignTask& task,
                 const std::invocable<const DesignTask&> auto& run) {
  const double bits = require_possible_rate(method, task);
  try {
    return run(task);
  } catch (const Error&) {
    rethrow_with_advice(method, task, bits);
  }
}

}  // namespace codomata
