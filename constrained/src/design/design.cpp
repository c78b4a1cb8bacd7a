#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/constrained/design.hpp>

#include "block_search.hpp"
#include "bundled_power.hpp"
#include "eigenvectors.hpp"
#include "search.hpp"
#include "too_large.hpp"

namespace codomata {
namespace {

// Runs `work` on the power, and names the way round any limit that it meets.
auto with_power(const Constraint& constraint, Rate rate, const Limits& limits,
                const std::invocable<const BundledPower&> auto& work) {
  require_within_capacity(constraint, rate, limits);
  try {
    return work(bundled_power(constraint, rate, limits));
  } catch (const LimitError& error) {
    throw too_large_for_a_table(constraint, rate, error);
  }
}

Transducer labelled_machine(const Labelling& labelling, const BundledPower& power, Rate rate, StateId initial,
                            const Limits& limits) {
  TransducerBuilder builder(Alphabet::binary(), power.alphabet, limits, "the encoder");
  builder.add_states(labelling.state_count);
  builder.set_initial(initial);
  for (const StateId state : IdRange<StateId>(0, labelling.state_count)) builder.set_final(state);
  Word block(rate.p);
  for (const auto& [source, bundle, first_input] : labelling.edges) {
    for (std::uint32_t at = 0; at < bundle.count; ++at) {
      for (std::size_t bit = 0; bit < rate.p; ++bit)
        block[bit] = (first_input + at) >> (rate.p - 1 - bit) & 1U;
      builder.add_edge(state_at(source), state_at(bundle.target), block, power.words[bundle.first + at]);
    }
  }
  return std::move(builder).build();
}

// It starts in a component that no edge leaves, so that it keeps no state which it needs only once.
FixedRateEncoder labelled_encoder(const Labelling& labelling, const BundledPower& power,
                                  const Constraint& constraint, Rate rate, const Limits& limits) {
  Transducer machine = labelled_machine(labelling, power, rate, StateId{}, limits);
  const StateId initial = strong_components(machine).members().front().front();
  if (initial != StateId{}) machine = labelled_machine(labelling, power, rate, initial, limits);
  return FixedRateEncoder(minimize(machine), {constraint.name()});
}

}  // namespace

FixedRateEncoder design_encoder(const Constraint& constraint, Rate rate, const DesignOptions& options,
                                const Limits& limits) {
  return with_power(constraint, rate, limits, [&](const BundledPower& power) {
    const auto best = search_encoder(power.graph, Splitting::allowed, options, limits);
    return labelled_encoder(best.value().labelling, power, constraint, rate, limits);
  });
}

FixedRateEncoder design_block_code(const Constraint& constraint, Rate rate, const DesignOptions& options,
                                   const Limits& limits) {
  return with_power(constraint, rate, limits, [&](const BundledPower& power) {
    Effort effort{0, options.budget.steps};
    if (const auto block = find_block_graph(power.graph, effort)) {
      return labelled_encoder(plain_labelling(*block), power, constraint, rate, limits);
    }
    throw PropertyError(
        fmt::format("{} has no block code of rate {}:{}{}; state splitting gives an encoder with state",
                    constraint.name(), rate.p, rate.q,
                    effort.is_spent() ? " that a search within the budget finds" : ""));
  });
}

FixedRateEncoder design_by_principal_states(const Constraint& constraint, Rate rate,
                                            const DesignOptions& options, const Limits& limits) {
  return with_power(constraint, rate, limits, [&](const BundledPower& power) {
    if (const auto best = search_encoder(power.graph, Splitting::forbidden, options, limits)) {
      return labelled_encoder(best->labelling, power, constraint, rate, limits);
    }
    throw PropertyError(fmt::format("{} has no principal states at rate {}:{}, so it needs state splitting",
                                    constraint.name(), rate.p, rate.q));
  });
}

std::size_t state_lower_bound(const Constraint& constraint, Rate rate, const Limits& limits) {
  return with_power(constraint, rate, limits, [&](const BundledPower& power) {
    Effort effort;
    return Eigenvectors(power.graph).least_peak(limits, effort);
  });
}

std::vector<SplittingRound> splitting_rounds(const Constraint& constraint, Rate rate,
                                             const DesignOptions& options, const Limits& limits) {
  return with_power(constraint, rate, limits, [&](const BundledPower& power) {
    std::vector<SplittingRound> rounds;
    std::uint64_t edges = 0;
    search_encoder(power.graph, Splitting::allowed, options, limits)
        .value()
        .replay([&](const SplitGraph& graph) {
          rounds.push_back({unbundled(graph, power), {}});
          for (const std::uint64_t weight : graph.weights) rounds.back().weights.push_back(weight);
          limits.check(Limit::edges, edges += rounds.back().graph.edge_count(), "the rounds of splitting");
        });
    return rounds;
  });
}

}  // namespace codomata
