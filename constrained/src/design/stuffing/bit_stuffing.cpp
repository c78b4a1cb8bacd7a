#include <cmath>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/constrained/bit_stuffing.hpp>

#include "constraints/perron.hpp"

namespace codomata {

VariableRateEncoder design_by_bit_stuffing(const Constraint& constraint, const Limits& limits) {
  if (constraint.channel().size() != 2) throw InputError("bit stuffing needs a channel of two letters");
  // The minimal automaton of the allowed words starts with no past, and its numbering does not depend on how
  // the constraint was written.
  const auto allowed_words = [&](const Automaton& paths) {
    return minimize(subset_construction(paths, limits).automaton);
  };
  const bool is_finite = is_finite_type(constraint, limits);
  const Automaton whole = is_finite ? allowed_words(constraint.graph()) : constraint.graph();
  const Automaton graph = allowed_words(growing_components(whole, limits).front().graph);
  // Where no stretch of letters need settle the state, as for a running sum, an encoder that started with no
  // past would have many more states. It starts in the Shannon cover.
  const Components components = strong_components(graph);
  const auto has_choice = [&](StateId state) { return graph.edges_from(state).size() == 2; };
  const auto is_in_cover = [&](StateId state) { return has_choice(state) && components.of[state] == 0; };
  const auto start = std::find_if(graph.states().begin(), graph.states().end(), is_in_cover);
  if (start == graph.states().end())
    throw PropertyError(fmt::format("{} leaves no choice, so it carries no data", constraint.name()));

  TransducerBuilder builder(Alphabet::binary(), constraint.channel(), limits, "the encoder");
  builder.add_states(graph.state_count());
  builder.set_initial(is_finite ? graph.initial_states()[0] : *start);
  for (const EdgeId edge : graph.edges()) {
    if (!has_choice(graph.source(edge))) continue;
    Path sent{edge};
    while (!has_choice(graph.target(sent.back())))
      sent.push_back(graph.edges_from(graph.target(sent.back()))[0]);
    builder.set_final(graph.source(edge));
    builder.add_edge(graph.source(edge), graph.target(sent.back()), graph.input(edge), input_of(graph, sent));
  }
  return VariableRateEncoder(minimize(std::move(builder).build()), {constraint.name(), "bit stuffing"});
}

double average_rate(const VariableRateEncoder& encoder) {
  const Transducer& machine = encoder.machine();
  StateMap<double> chances(machine.state_count());
  chances[machine.initial_states()[0]] = 1;
  double change = 1;
  for (std::uint64_t steps = 0; change > 1e-12 && steps < 100'000'000; steps += machine.edge_count()) {
    // Half of each chance stays where it is, so that a periodic machine settles too.
    StateMap<double> next(machine.state_count());
    for (const EdgeId edge : machine.edges()) {
      next[machine.source(edge)] += chances[machine.source(edge)] / 4;
      next[machine.target(edge)] += chances[machine.source(edge)] / 4;
    }
    change = 0;
    for (const StateId state : machine.states()) change += std::abs(next[state] - chances[state]);
    chances = std::move(next);
  }
  double letters = 0;
  for (const EdgeId edge : machine.edges())
    letters += chances[machine.source(edge)] / 2 * static_cast<double>(machine.output(edge).size());
  return 1 / letters;
}

}  // namespace codomata
