#include <fmt/core.h>

#include <codomata/codes/decodability.hpp>
#include <codomata/constrained/design.hpp>
#include <codomata/constrained/design_report.hpp>
#include <codomata/constrained/violation.hpp>

namespace codomata {
namespace {

std::optional<std::size_t> affordable_lower_bound(const Constraint& constraint, Rate rate,
                                                  const Limits& limits) {
  try {
    return state_lower_bound(constraint, rate, limits);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

void refuse_violation(const std::optional<Violation>& violation, const Constraint& constraint) {
  if (violation)
    throw PropertyError(fmt::format("the encoder breaks {}: {}", constraint.name(), describe(*violation)));
}

}  // namespace

DesignReport verify_design(const FixedRateEncoder& encoder, const Constraint& constraint,
                           const Limits& limits) {
  const auto ahead = look_ahead(encoder, limits);
  if (!ahead) throw PropertyError("the encoder cannot be decoded: " + describe(encoder, ahead.witness()));
  refuse_violation(find_violation(encoder.code(limits), constraint, limits), constraint);
  const Rate rate = encoder.rate();
  const std::size_t states = encoder.machine().state_count();
  const double bits = capacity(constraint, limits);
  const auto window = sliding_window(encoder, limits);
  return {states,
          states == 1 ? 1 : affordable_lower_bound(constraint, rate, limits),
          bits,
          rate.bits_per_letter() / bits,
          *ahead,
          window,
          window ? std::optional((window->memory + 1 + window->anticipation) * rate.p) : std::nullopt};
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
