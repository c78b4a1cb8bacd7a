// How far one error spreads through decode_resynchronizing(), on a source without memory. The error
// strikes a random letter. A symbol is lost unless it is decoded from the place where it was sent.
// Each function throws as decode_resynchronizing() does, and BudgetError.
#pragma once

#include <array>

#include <codomata/codes/robust/weighted_code.hpp>
#include <codomata/core/budget.hpp>

namespace codomata {

/// A flip changes a letter into any other.
enum class ErrorKind { flip, insertion, deletion };

inline constexpr std::array all_error_kinds{ErrorKind::flip, ErrorKind::insertion, ErrorKind::deletion};

/// "flip", "insertion" or "deletion".
[[nodiscard]] std::string_view name_of(ErrorKind kind);

/// The expected number of symbols lost, or none if the decoder may stay out of step for ever. It solves
/// the Markov chain of the decoder's states (Maxted and Robinson, "Error Recovery for Variable Length
/// Codes"): cubic at worst.
[[nodiscard]] std::optional<double> expected_loss(const WeightedCode& source,
                                                  ErrorKind kind = ErrorKind::flip, Budget budget = {},
                                                  const Limits& limits = {});

struct SimulationOptions {
  std::uint64_t trials = 10'000;  ///< fewer if the budget ends first
  std::uint64_t horizon = 1000;   ///< the symbols after which a trial is given up
  std::uint64_t seed = 1;
  Budget budget{};
};

struct SimulatedLoss {
  std::uint64_t trials = 0;
  std::uint64_t unrecovered = 0;  ///< the trials that were still out of step at the horizon
  double mean = 0;                ///< of the symbols lost, up to the horizon
  std::uint64_t most = 0;
};

/// The same on random messages. A seed gives the same result on every machine.
[[nodiscard]] SimulatedLoss simulate_loss(const WeightedCode& source, ErrorKind kind,
                                          const SimulationOptions& options = {}, const Limits& limits = {});

/// A short message, and what one flip makes of it.
struct DamagedMessage {
  Parse sent;
  Parse decoded;  ///< skipped letters stand for the lost_mark()
  std::size_t flipped_letter;
};

/// A random example. It prefers one in which the error spreads and then ends.
[[nodiscard]] DamagedMessage damaged_message(const WeightedCode& source, std::uint64_t seed = 1,
                                             const Limits& limits = {});

}  // namespace codomata
