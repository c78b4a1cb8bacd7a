#include "advice.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include <codomata/constrained/design_report.hpp>

#include "constraints/rate_text.hpp"
#include "within_budget.hpp"

namespace codomata {
namespace {

void design_and_verify(DesignMethod method, const DesignTask& task) {
  if (method == DesignMethod::enumerative)
    return verify_design(run_enumeration(task), task.constraint, task.limits);
  constexpr std::array runs{run_splitting, run_block_search, run_principal_states, run_poles,
                            run_variable_length_splitting};
  static_cast<void>(
      verify_design(runs.at(static_cast<std::size_t>(method))(task), task.constraint, task.limits));
}

// What succeeds here also succeeds with the caller's budget and limits, since they are no smaller.
bool works(DesignMethod method, const DesignTask& task, Rate rate) {
  constexpr std::uint64_t steps_for_a_block_trial = 10'000'000;
  const std::uint64_t steps =
      method == DesignMethod::block ? std::min(task.options.budget.steps, steps_for_a_block_trial) : 0;
  try {
    design_and_verify(method, {task.constraint, rate, {.budget = {steps}}, lowered_limits(task.limits, 1)});
    return true;
  } catch (const Error&) {
    return false;
  }
}

std::optional<Rate> first_that_works(DesignMethod method, const DesignTask& task, double bits,
                                     const std::vector<Rate>& rates) {
  for (const Rate rate : rates) {
    const bool is_new = rate.p > 0 && rate != task.rate && is_within_capacity(rate, bits);
    if (is_new && works(method, task, rate)) return rate;
  }
  return std::nullopt;
}

// From the most promising to the most modest. Enumerative coding gains from long blocks; a table cannot
// afford them.
std::vector<Rate> other_rates(DesignMethod method, Rate rate, double bits) {
  constexpr std::size_t longest = 1000;
  std::vector<Rate> rates;
  if (method == DesignMethod::enumerative) {
    for (std::size_t times = 2; rate.q <= longest / times && rate.p <= longest; times *= 2)
      rates.push_back({times * rate.p, times * rate.q});
    const std::size_t q = std::min(rate.q, longest);
    const auto most = static_cast<std::size_t>(static_cast<double>(q) * bits);
    for (std::size_t lost = 0; lost < most; lost = 2 * lost + 1) rates.push_back({most - lost, q});
  } else {
    rates = rates_worth_trying(bits, std::min<std::size_t>(rate.q, 12));
    std::ranges::reverse(rates);
  }
  for (const double margin : {1.5, 3.0}) rates.push_back({1, static_cast<std::size_t>(margin / bits) + 1});
  return rates;
}

// Such as "; 'design --method poles' works at this rate", or nothing.
std::string tried_advice(DesignMethod failed, const DesignTask& task, double bits) {
  const DesignOptions& options = task.options;
  const bool has_options = options.budget.steps != DesignOptions().budget.steps || options.enough_states > 0;
  std::vector<std::string> methods;
  for (const DesignMethod method :
       {DesignMethod::splitting, DesignMethod::poles, DesignMethod::enumerative}) {
    if (method == failed || !works(method, task, task.rate)) continue;
    methods.push_back(
        fmt::format("'design `method={}`'{}", name_of(method),
                    has_options && method != DesignMethod::splitting ? " (which takes no budget)" : ""));
  }
  std::string advice;
  if (!methods.empty()) advice = fmt::format("; this rate works with {}", fmt::join(methods, " or "));
  if (const auto rate = first_that_works(failed, task, bits, other_rates(failed, task.rate, bits)))
    advice += "; this method works at the rate " + rate_list({*rate});
  return advice;
}

}  // namespace

double require_possible_rate(DesignMethod method, const DesignTask& task) {
  const double bits = within_budget(task.options.budget, task.limits,
                                    [&](const Limits& limits) { return capacity(task.constraint, limits); });
  const auto fault = rate_fault(task.constraint, task.rate, bits);
  if (!fault) return bits;
  std::vector<Rate> rates = nearest_rates(task.rate, bits);
  if (rates.empty()) throw PropertyError(*fault);
  std::erase_if(rates, [&](Rate rate) { return !works(method, task, rate); });
  if (rates.empty()) {
    if (const auto rate = first_that_works(method, task, bits, other_rates(method, task.rate, bits)))
      rates.push_back(*rate);
  }
  throw PropertyError(*fault +
                      (rates.empty() ? "" : "; the nearest rates that work are " + rate_list(rates)));
}

void rethrow_with_advice(DesignMethod method, const DesignTask& task, double capacity) {
  const std::string design = fmt::format("{} at rate {}", task.constraint.name(), rate_list({task.rate}));
  try {
    throw;
  } catch (const PropertyError& error) {
    throw PropertyError(error.what() + tried_advice(method, task, capacity));
  } catch (const LimitError& error) {
    const std::string advice = tried_advice(method, task, capacity);
    throw LimitError(error.limit(), fmt::format("{} is too large for this method{}{} {}", design, advice,
                                                advice.empty() ? ":" : ". The cause is that", error.what()));
  } catch (const BudgetError& error) {
    // The trials would cost more than a small budget.
    const bool is_small = task.options.budget.steps < DesignOptions().budget.steps;
    throw BudgetError(fmt::format("for {}, {}{}", design, error.what(),
                                  is_small ? "" : tried_advice(method, task, capacity)));
  }
}

}  // namespace codomata
