#include <algorithm>
#include <random>

#include <codomata/core/budget.hpp>
#include <codomata/core/detail/random.hpp>

#include "merging.hpp"

namespace codomata {

MergedStates merge_at_random(const Transducer& machine, Word states) {
  constexpr std::uint64_t steps_per_state = 128;
  Budget budget{steps_per_state * machine.state_count()};
  Random<std::mt19937> random(1);
  StateMap<bool> is_reached(machine.state_count());
  Word word;
  Word image;
  while (states.size() > 1 && budget.spend(states.size())) {
    const auto choices = machine.edges_from(state_at(states[random.below(states.size())]));
    if (choices.empty()) continue;
    word.push_back(machine.input(choices[random.below(choices.size())])[0]);
    image.clear();
    for (const std::uint32_t state : states) {
      for (const EdgeId edge : machine.edges_reading(state_at(state), word.back())) {
        if (!is_reached[machine.target(edge)]) image.push_back(index_of(machine.target(edge)));
        is_reached[machine.target(edge)] = true;
      }
    }
    for (const std::uint32_t state : image) is_reached[state_at(state)] = false;
    states.swap(image);
  }
  std::ranges::sort(states);
  return {std::move(word), std::move(states)};
}

}  // namespace codomata
