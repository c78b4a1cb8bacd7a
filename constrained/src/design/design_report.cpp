#include <fmt/core.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/constrained/design.hpp>
#include <codomata/constrained/design_report.hpp>
#include <codomata/constrained/violation.hpp>

#include "constraints/reading.hpp"
#include "task.hpp"
#include "within_budget.hpp"

namespace codomata {
namespace {

std::optional<std::size_t> affordable_lower_bound(const DesignTask& task) {
  try {
    return run_lower_bound(task);
  } catch (const Error&) {  // of the budget or of a limit
    return std::nullopt;
  }
}

void refuse_violation(const std::optional<Violation>& violation, const Constraint& constraint) {
  if (violation)
    throw PropertyError(fmt::format("the encoder breaks {}: {}", constraint.name(), describe(*violation)));
}

DesignReport prove_and_measure(const FixedRateEncoder& encoder, const Constraint& constraint, Budget budget,
                               const Limits& limits) {
  const auto ahead = look_ahead(encoder, limits);
  if (!ahead) throw PropertyError("the encoder cannot be decoded: " + describe(encoder, ahead.witness()));
  refuse_violation(find_violation(encoder.code(limits), constraint, limits), constraint);
  const Rate rate = encoder.rate();
  const std::size_t states = encoder.machine().state_count();
  const double bits = capacity(constraint, limits);
  const auto window = sliding_window(encoder, limits);
  return {states,
          states == 1 ? 1 : affordable_lower_bound({constraint, rate, {.budget = budget}, limits}),
          bits,
          rate.bits_per_letter() / bits,
          *ahead,
          window,
          window ? std::optional((window->memory + 1 + window->anticipation) * rate.p) : std::nullopt};
}

}  // namespace

DesignReport verify_design(const FixedRateEncoder& encoder, const Constraint& constraint,
                           const Limits& limits) {
  return verify_design(encoder, constraint, DesignOptions().budget, limits);
}

DesignReport verify_design(const FixedRateEncoder& encoder, const Constraint& constraint, Budget budget,
                           const Limits& limits) {
  return within_budget(budget, limits, [&](const Limits& affordable) {
    // The figures are those of the channel that the proof is about.
    const Alphabet& channel = encoder.machine().output_alphabet();
    return prove_and_measure(encoder, ConstraintReading::for_channel(constraint, channel, affordable), budget,
                             affordable);
  });
}

void verify_design(const VariableRateEncoder& encoder, const Constraint& constraint, const Limits& limits) {
  const Code code = encoder.code(limits);
  if (const auto clash = find_ambiguity(code, limits))
    throw PropertyError("the encoder cannot be decoded: " + describe(*clash));
  refuse_violation(find_violation(code, constraint, limits), constraint);
}

// Its constructor has counted the paths, which proves that it can be decoded.
void verify_design(const EnumerativeEncoder& encoder, const Constraint& constraint, const Limits& limits) {
  refuse_violation(find_violation(encoder, constraint, limits), constraint);
}

}  // namespace codomata
