#include "support/loose_machines.hpp"

#include <tuple>

#include <codomata/automata/builder.hpp>

namespace codomata::testing {

Transducer loose_machine(std::mt19937& random, const LooseShape& shape) {
  const auto below = [&](std::size_t end) { return static_cast<Letter>(random() % end); };
  const auto some_output = [&] {
    Word word(shape.outputs.empty() ? 0 : below(shape.longest_output + 1));
    for (Letter& letter : word) letter = below(shape.outputs.size());
    return word;
  };
  TransducerBuilder builder(Alphabet::of_characters(shape.inputs), Alphabet::of_characters(shape.outputs));
  builder.set_initial(builder.add_states(shape.states));
  std::set<std::pair<StateId, Letter>> taken;
  for (unsigned count = 0; count < shape.edges; ++count) {
    const StateId source = state_at(below(shape.states));
    const StateId target = state_at(below(shape.states));
    const Letter letter = below(shape.inputs.size());
    if (shape.is_deterministic && !taken.emplace(source, letter).second) continue;
    const bool reads = shape.is_deterministic || below(10) >= shape.empty_inputs_in_ten;
    builder.add_edge(source, target, reads ? Label(letter) : Label(), some_output());
  }
  for (unsigned count = 0; count < 1 + shape.states / 4; ++count) {
    const StateId state = state_at(below(shape.states));
    builder.set_final(state, some_output());
  }
  return std::move(builder).build();
}

Behaviour behaviour(const Transducer& machine, std::size_t longest_input, std::size_t longest_output) {
  using Place = std::tuple<StateId, std::string, std::string>;
  std::set<Place> seen;
  std::vector<Place> pending;
  const auto visit = [&](const Place& place) {
    const bool fits =
        std::get<1>(place).size() <= longest_input && std::get<2>(place).size() <= longest_output;
    if (fits && seen.insert(place).second) pending.push_back(place);
  };
  for (const StateId state : machine.initial_states()) visit({state, "", ""});
  Behaviour pairs;
  while (!pending.empty()) {
    const auto [state, input, output] = pending.back();
    pending.pop_back();
    if (machine.is_final(state)) {
      const std::string whole = output + machine.output_alphabet().spell(machine.final_output(state));
      if (whole.size() <= longest_output) pairs.emplace(input, whole);
    }
    for (const EdgeId edge : machine.edges_from(state)) {
      visit({machine.target(edge), input + machine.input_alphabet().spell(machine.input(edge)),
             output + machine.output_alphabet().spell(machine.output(edge))});
    }
  }
  return pairs;
}

}  // namespace codomata::testing
