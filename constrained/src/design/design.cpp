#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/constrained/capacity.hpp>
#include <codomata/constrained/design.hpp>

#include "block_search.hpp"
#include "bundled_power.hpp"
#include "eigenvectors.hpp"
#include "search.hpp"

namespace codomata {
namespace {

// Runs `work` on the power, and names the way round any limit that it meets.
auto with_power(const Constraint& constraint, Rate rate, const Limits& limits,
                const std::invocable<const BundledPower&> auto& work) {
  require_within_capacity(constraint, rate, limits);
  try {
    return work(bundled_power(constraint, rate, limits));
  } catch (const LimitError& error) {
    throw LimitError(
        error.limit(),
        fmt::format("a table for {} at rate {}:{} is too large; try a lower rate or shorter blocks, or "
                    "enumerative coding (--method enumerative), which needs no table: {}",
                    constraint.name(), rate.p, rate.q, error.what()));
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
ChannelEncoder labelled_encoder(const Labelling& labelling, const BundledPower& power,
                                const Constraint& constraint, Rate rate, const Limits& limits) {
  Transducer machine = labelled_machine(labelling, power, rate, StateId{}, limits);
  const StateId initial = strong_components(machine).members().front().front();
  if (initial != StateId{}) machine = labelled_machine(labelling, power, rate, initial, limits);
  return ChannelEncoder(minimize(machine), constraint.name());
}

std::string rate_list(const std::vector<Rate>& rates) {
  std::string text;
  for (const Rate rate : rates) text += fmt::format("{}{}:{}", text.empty() ? "" : ", ", rate.p, rate.q);
  return text;
}

}  // namespace

void require_within_capacity(const Constraint& constraint, Rate rate, const Limits& limits) {
  if (rate.p == 0 || rate.q == 0) throw InputError("both sides of a rate must be above 0");
  const double bits = capacity(constraint, limits);
  if (is_within_capacity(rate, bits)) return;
  const std::vector<Rate> rates = nearest_rates(rate, bits);
  throw PropertyError(fmt::format(
      "the rate {}:{} = {:.6f} is above the capacity of {}, {:.6f}; {}", rate.p, rate.q,
      rate.bits_per_letter(), constraint.name(), bits,
      rates.empty() ? "it can carry no data" : "the nearest rates that work are " + rate_list(rates)));
}

ChannelEncoder design_encoder(const Constraint& constraint, Rate rate, const DesignOptions& options,
                              const Limits& limits) {
  return with_power(constraint, rate, limits, [&](const BundledPower& power) {
    const auto best = search_encoder(power.graph, Splitting::allowed, options, limits);
    return labelled_encoder(best.value().labelling, power, constraint, rate, limits);
  });
}

ChannelEncoder design_block_code(const Constraint& constraint, Rate rate, const DesignOptions& options,
                                 const Limits& limits) {
  return with_power(constraint, rate, limits, [&](const BundledPower& power) {
    Effort effort{0, options.budget};
    if (const auto block = find_block_graph(power.graph, effort)) {
      return labelled_encoder(plain_labelling(*block), power, constraint, rate, limits);
    }
    throw PropertyError(
        fmt::format("{} has no block code of rate {}:{}{}; state splitting gives an encoder with state",
                    constraint.name(), rate.p, rate.q,
                    effort.is_spent() ? " that a search within the budget finds" : ""));
  });
}

ChannelEncoder design_on_principal_states(const Constraint& constraint, Rate rate,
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
