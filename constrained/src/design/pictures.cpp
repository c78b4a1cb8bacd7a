#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/power.hpp>
#include <codomata/constrained/pictures.hpp>

namespace codomata {

Picture draw(const Constraint& constraint, std::size_t exponent, const PictureSize& size,
             const Limits& limits) {
  const std::string title =
      constraint.name() + (exponent == 1 ? "" : fmt::format(", {} letters at a time", exponent));
  return {power(constraint.graph(), exponent, limits), {.title = title, .shows_ends = false, .size = size}};
}

Picture draw(std::span<const SplittingRound> rounds, std::size_t first_number, const PictureSize& size) {
  if (rounds.empty()) throw InputError("there is no round to draw");
  TransducerBuilder builder = builder_like(rounds[0].graph, no_limits);
  StateMap<std::string> names;
  StateMap<std::string> titles;
  for (std::size_t at = rounds.size(); at-- > 0;) {  // dot stacks the boxes from the bottom
    const auto& [graph, weights] = rounds[at];
    const std::uint32_t first = index_of(builder.add_states(graph.state_count()));
    for (const StateId state : graph.states()) {
      const StateId copy = state_at(first + index_of(state));
      builder.set_initial(copy);
      names.push_back(fmt::format("{}{}", index_of(state),
                                  weights[state] == 1 ? "" : fmt::format(" ×{}", weights[state])));
      titles.push_back(fmt::format("round {}", first_number + at));
      for (const EdgeId edge : graph.edges_from(state)) {
        builder.copy_edge(copy, state_at(first + index_of(graph.target(edge))), graph, edge);
      }
    }
  }
  return {std::move(builder).build(),
          {.state_name = [names](StateId state) { return names[state]; },
           .group_name = [titles](StateId state) { return titles[state]; },
           .shows_ends = false,
           .size = size}};
}

Picture draw(const FixedRateEncoder& encoder, const PictureSize& size) {
  const Rate rate = encoder.rate();
  const std::string& name = encoder.metadata().constraint;
  return {encoder.machine(),
          {.title = fmt::format("{}{}rate {}:{}", name, name.empty() ? "" : " at ", rate.p, rate.q),
           .size = size}};
}

}  // namespace codomata
