#include <cmath>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/capacity.hpp>

namespace codomata {

VariableRateEncoder design_by_bit_stuffing(const Constraint& constraint, const Limits& limits) {
  if (constraint.channel().size() != 2) throw InputError("bit stuffing needs a channel of two letters");
  const MaxentropicChain chain = maxentropic_chain(constraint, limits);
  StateMap<bool> is_used(constraint.graph().state_count());
  for (const EdgeId edge : constraint.graph().edges()) {
    if (chain.edge_probabilities[edge] > 0) is_used[constraint.graph().source(edge)] = true;
  }
  const Automaton graph = restrict_to(constraint.graph(), is_used);
  const auto has_choice = [&](StateId state) { return graph.edges_from(state).size() == 2; };
  const auto start = std::find_if(graph.states().begin(), graph.states().end(), has_choice);
  if (start == graph.states().end())
    throw PropertyError(fmt::format("{} leaves no choice, so it carries no data", constraint.name()));

  TransducerBuilder builder(Alphabet::binary(), constraint.channel(), limits, "the encoder");
  builder.add_states(graph.state_count());
  builder.set_initial(*start);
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
