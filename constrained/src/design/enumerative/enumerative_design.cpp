#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/path_counting.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/constrained/enumerative_encoder.hpp>
#include <codomata/core/detail/strings.hpp>

#include "design/advice.hpp"
#include "design/effort.hpp"

namespace codomata {
namespace {

// Precondition: there is a principal state.
Automaton with_principal_states(const Automaton& graph, const std::vector<StateId>& principal) {
  TransducerBuilder builder = builder_like(graph, no_limits);
  builder.add_states(graph.state_count());
  builder.set_initial(principal[0]);
  for (const StateId state : principal) builder.set_final(state);
  for (const EdgeId edge : graph.edges())
    builder.copy_edge(graph.source(edge), graph.target(edge), graph, edge);
  return std::move(builder).build();
}

// Franaszek's elimination: the largest set of states that each have 2^p paths of q letters into the set.
std::vector<StateId> largest_principal_set(const Automaton& graph, Rate rate, const Limits& limits) {
  std::vector<StateId> principal = graph.final_states();
  StepLimit limit(limits, "the search for principal states");
  while (!principal.empty()) {
    const PathCounts counts(with_principal_states(graph, principal), rate.q, limits);
    limit.spend(graph.edge_count() * rate.q * (2 + rate.p / 1024));
    const auto is_short = [&](StateId state) {
      return counts.count(state, rate.q) == 0 || msb(counts.count(state, rate.q)) < rate.p;
    };
    if (std::erase_if(principal, is_short) == 0) break;
  }
  return principal;
}

}  // namespace

EnumerativeEncoder run_enumeration(const DesignTask& task) {
  const auto& [constraint, rate, options, limits] = task;
  const Automaton& graph = constraint.graph();
  limits.check(Limit::word_length, rate.q, "a codeword");
  const std::vector<StateId> principal = largest_principal_set(graph, rate, limits);
  if (!principal.empty()) {
    return {trim(with_principal_states(graph, principal)),
            rate,
            {constraint.name(), "enumerative coding"},
            limits};
  }
  std::size_t fits = 0;
  for (std::size_t fails = rate.p; fails - fits > 1;) {
    const std::size_t bits = fits + (fails - fits) / 2;
    (largest_principal_set(graph, {bits, rate.q}, limits).empty() ? fails : fits) = bits;
  }
  throw PropertyError(fmt::format("blocks of {} of {} carry at most {}, not {}", counted(rate.q, "letter"),
                                  constraint.name(), counted(fits, "bit"), rate.p));
}

EnumerativeEncoder design_by_enumeration(const Constraint& constraint, Rate rate, const Limits& limits) {
  return with_advice(DesignMethod::enumerative, {constraint, rate, {}, limits}, run_enumeration);
}

}  // namespace codomata
