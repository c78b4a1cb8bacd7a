#include <codomata/automata/closest_paths.hpp>
#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/automata/literal.hpp>

namespace codomata {

std::optional<ClosestPaths> find_closest_paths(const Transducer& machine, FinalEnds ends,
                                               const Limits& limits) {
  using DistanceAndLength = std::pair<std::uint32_t, std::uint32_t>;
  const Transducer literal = literal_form(machine, limits);
  LazySearch<PathEnds, EdgePair, DistanceAndLength> search(limits, the_pair_graph);
  for (const StatePair pair : initial_pairs(literal, limits)) search.start({pair});
  while (search.next()) {
    const PathEnds here = search.node();
    const auto [distance, length] = search.cost();
    const auto finals =
        std::ranges::count_if(here.states, [&](StateId state) { return literal.is_final(state); });
    if (here.have_diverged != 0 && length > 0 && finals == (ends == FinalEnds::both ? 2 : 1))
      return ClosestPaths{distance, unzip(search.path())};
    for (const EdgeId left : literal.edges_from(here.states[0])) {
      for (const EdgeId right : literal.edges_from(here.states[1])) {
        const std::uint32_t differs = literal.input(left)[0] != literal.input(right)[0] ? 1 : 0;
        if (const auto next = here.after(literal, {left, right}))
          search.reach(*next, {left, right}, {distance + differs, length + 1});
      }
    }
  }
  return std::nullopt;
}

}  // namespace codomata
