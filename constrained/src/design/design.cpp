#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/constrained/design.hpp>

#include "constraints/presentation.hpp"
#include "design/splitting/eigenvectors.hpp"
#include "design/splitting/search.hpp"
#include "design/splitting/split_graph.hpp"
#include "task.hpp"

namespace codomata {
namespace {

// Runs `work` on the power, with the limits that the budget pays for.
auto with_power(const DesignTask& task, const std::invocable<const BundledPower&, const Limits&> auto& work) {
  // No budget would pay for more blocks than the limits allow edges.
  const bool is_hopeless = task.rate.p >= 64 || std::uint64_t{1} << task.rate.p > task.limits.edges;
  return within_budget(
      is_hopeless ? endless_budget : task.options.budget, task.limits,
      [&](const Limits& limits) { return work(bundled_power(task.constraint, task.rate, limits), limits); });
}

FixedRateEncoder labelled_encoder(const Labelling& labelling, const BundledPower& power,
                                  const DesignTask& task, const Limits& limits) {
  const Rate rate = task.rate;
  TransducerBuilder builder(Alphabet::binary(), power.alphabet, limits, "the encoder");
  builder.set_initial(builder.add_states(labelling.state_count));
  for (const StateId state : IdRange<StateId>(0, labelling.state_count)) builder.set_final(state);
  Word block(rate.p);
  for (const auto& [source, bundle, first_input] : labelling.edges) {
    for (std::uint32_t at = 0; at < bundle.count; ++at) {
      for (std::size_t bit = 0; bit < rate.p; ++bit)
        block[bit] = (first_input + at) >> (rate.p - 1 - bit) & 1U;
      builder.add_edge(state_at(source), state_at(bundle.target), block, power.words[bundle.first + at]);
    }
  }
  return FixedRateEncoder(minimize(started_in_last_component(std::move(builder).build())),
                          {task.constraint.name()});
}

std::vector<SplittingRound> run_rounds(const DesignTask& task) {
  return with_power(task, [&](const BundledPower& power, const Limits& limits) {
    std::vector<SplittingRound> rounds;
    std::uint64_t edges = 0;
    search_encoder(power.graph, Splitting::allowed, task.options, limits)
        .replay([&](const SplitGraph& graph) {
          rounds.push_back({unbundled(graph, power), {}});
          for (const std::uint64_t weight : graph.weights) rounds.back().weights.push_back(weight);
          limits.check(Limit::edges, edges += rounds.back().graph.edge_count(), "the rounds of splitting");
        });
    return rounds;
  });
}

}  // namespace

FixedRateEncoder run_splitting(const DesignTask& task) {
  return with_power(task, [&](const BundledPower& power, const Limits& limits) {
    const auto best = search_encoder(power.graph, Splitting::allowed, task.options, limits);
    return labelled_encoder(best.labelling, power, task, limits);
  });
}

FixedRateEncoder run_block_search(const DesignTask& task) {
  return with_power(task, [&](const BundledPower& power, const Limits& limits) {
    Budget budget = task.options.budget;
    if (const auto block = find_block_graph(power.graph, budget, with_grace(budget)))
      return labelled_encoder(plain_labelling(*block), power, task, limits);
    if (budget.steps == 0) throw BudgetError("it had found no block code, nor shown that there is none");
    throw PropertyError(
        fmt::format("{} has no block code of rate {}:{}", task.constraint.name(), task.rate.p, task.rate.q));
  });
}

FixedRateEncoder run_principal_states(const DesignTask& task) {
  return with_power(task, [&](const BundledPower& power, const Limits& limits) {
    Budget budget = with_grace(task.options.budget);
    if (peak_of(Eigenvectors(power.graph).greatest_within(1, budget)) == 0) {
      throw PropertyError(fmt::format("{} has no principal states at rate {}:{}", task.constraint.name(),
                                      task.rate.p, task.rate.q));
    }
    const auto best = search_encoder(power.graph, Splitting::forbidden, task.options, limits);
    return labelled_encoder(best.labelling, power, task, limits);
  });
}

std::size_t run_lower_bound(const DesignTask& task) {
  return with_power(task, [&](const BundledPower& power, const Limits& limits) {
    Budget budget = with_grace(task.options.budget);
    return Eigenvectors(power.graph).least_peak(limits, budget);
  });
}

FixedRateEncoder design_encoder(const Constraint& constraint, Rate rate, const DesignOptions& options,
                                const Limits& limits) {
  return with_advice(DesignMethod::splitting, {constraint, rate, options, limits}, run_splitting);
}

FixedRateEncoder design_block_code(const Constraint& constraint, Rate rate, const DesignOptions& options,
                                   const Limits& limits) {
  return with_advice(DesignMethod::block, {constraint, rate, options, limits}, run_block_search);
}

FixedRateEncoder design_by_principal_states(const Constraint& constraint, Rate rate,
                                            const DesignOptions& options, const Limits& limits) {
  return with_advice(DesignMethod::principal, {constraint, rate, options, limits}, run_principal_states);
}

std::size_t state_lower_bound(const Constraint& constraint, Rate rate, const Limits& limits) {
  return with_advice(DesignMethod::splitting, {constraint, rate, {.budget = endless_budget}, limits},
                     run_lower_bound);
}

std::vector<SplittingRound> splitting_rounds(const Constraint& constraint, Rate rate,
                                             const DesignOptions& options, const Limits& limits) {
  return with_advice(DesignMethod::splitting, {constraint, rate, options, limits}, run_rounds);
}

}  // namespace codomata
