#include <algorithm>
#include <random>

#include <boost/pending/disjoint_sets.hpp>
#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/road_colour.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/core/detail/random.hpp>

#include "merging.hpp"
#include "search/levels.hpp"

namespace codomata {
namespace {

using StateGroups = std::vector<std::vector<StateId>>;

// The strong components that no edge leaves.
StateGroups closed_components(const Transducer& machine) {
  const Components components = strong_components(machine);
  StateGroups groups = components.members();
  for (const EdgeId edge : machine.edges()) {
    const std::uint32_t from = components.of[machine.source(edge)];
    if (from != components.of[machine.target(edge)]) groups[from].clear();
  }
  std::erase_if(groups, [](const auto& group) { return group.empty(); });
  return groups;
}

// The states of a closed component, by their distance from one of them modulo the period.
StateGroups cyclic_classes(const Transducer& machine, std::span<const StateId> component) {
  const auto levels = breadth_first_levels(machine, ShortestPaths::from(machine, component.first(1)));
  StateGroups classes(period_of_levels(machine, levels));
  for (const StateId state : component) classes[levels[state] % classes.size()].push_back(state);
  return classes;
}

// Numbers the classes of the finest congruence that joins `pair`, in the order of their first states.
std::vector<std::uint32_t> congruence_of(const Roads& roads, std::array<std::uint32_t, 2> pair) {
  boost::disjoint_sets_with_storage<> sets(roads.size());
  LazySearch<std::array<std::uint32_t, 2>> search(no_limits, "the congruence");
  for (search.start(pair); search.next();) {
    const auto [first, second] = search.node();
    if (sets.find_set(std::size_t{first}) == sets.find_set(std::size_t{second})) continue;
    sets.union_set(std::size_t{first}, std::size_t{second});
    for (std::size_t colour = 0; colour < roads[first].size(); ++colour)
      search.reach({roads[first][colour], roads[second][colour]});
  }
  std::vector<std::uint32_t> classes(roads.size(), UINT32_MAX);
  std::uint32_t count = 0;
  for (std::size_t state = 0; state < roads.size(); ++state) {
    std::uint32_t& number = classes[sets.find_set(state)];
    if (number == UINT32_MAX) number = count++;
    classes[state] = number;
  }
  return classes;
}

// Puts the edges of each state of `component` in the order of a synchronizing colouring. It merges stable
// states until one is left: a synchronizing colouring of the merged graph serves the whole.
void colour_component(const Transducer& machine, std::span<const StateId> component, StateMap<Path>& edges) {
  StateMap<std::uint32_t> class_of(machine.state_count());
  for (std::uint32_t at = 0; at < component.size(); ++at) class_of[component[at]] = at;
  for (std::size_t count = component.size(); count > 1;) {
    Roads roads(count);
    for (const StateId state : component) {
      std::vector<std::uint32_t>& targets = roads[class_of[state]];
      if (!targets.empty()) continue;
      for (const EdgeId edge : edges[state]) targets.push_back(class_of[machine.target(edge)]);
    }
    const auto [red, pair] = find_stable_pair(roads);
    for (std::size_t at = 0; at < count; ++at) std::swap(roads[at][0], roads[at][red[at]]);
    const std::vector<std::uint32_t> merged = congruence_of(roads, pair);
    for (const StateId state : component) {
      std::swap(edges[state][0], edges[state][red[class_of[state]]]);
      class_of[state] = merged[class_of[state]];
    }
    count = *std::ranges::max_element(merged) + std::size_t{1};
  }
}

// Edge i of each state reads letter i.
Transducer with_colours(const Transducer& machine, const StateMap<Path>& edges, const Limits& limits) {
  const std::size_t degree = edges[StateId{0}].size();
  const Alphabet& letters = machine.input_alphabet();
  TransducerBuilder builder(letters.size() == degree ? letters : Alphabet::numbers(degree),
                            machine.output_alphabet(), limits);
  builder.add_states(machine.state_count());
  for (const StateId state : machine.initial_states()) builder.set_initial(state);
  for (const StateId state : machine.states()) {
    builder.copy_finality(state, machine, state);
    for (Letter colour = 0; colour < degree; ++colour) {
      const EdgeId edge = edges[state][colour];
      builder.add_edge(state, machine.target(edge), colour, machine.output(edge), machine.addend(edge));
    }
  }
  return std::move(builder).build();
}

// Nearly every colouring synchronizes, and on a large graph a few tries cost far less than the construction.
std::optional<Transducer> try_random_colourings(const Transducer& machine, std::span<const StateId> component,
                                                StateMap<Path>& edges, const Limits& limits) {
  constexpr std::size_t least_states = 1024;
  constexpr int tries = 4;
  if (component.size() < least_states) return std::nullopt;
  Word states;
  for (const StateId state : component) states.push_back(index_of(state));
  Random<std::mt19937> random(2);
  for (int turn = 0; turn < tries; ++turn) {
    for (Path& roads : edges) std::swap(roads[0], roads[random.below(roads.size())]);
    Transducer coloured = with_colours(machine, edges, limits);
    if (merge_at_random(coloured, states).states.size() == 1) return coloured;
  }
  return std::nullopt;
}

std::string spell_group(std::span<const StateId> group) {
  constexpr std::size_t most_shown = 8;
  std::string text;
  for (const StateId state : group.first(std::min(group.size(), most_shown)))
    text += fmt::format("{}{}", text.empty() ? "" : ", ", index_of(state));
  return fmt::format("{{{}{}}}", text, group.size() > most_shown ? ", ..." : "");
}

}  // namespace

Outcome<Transducer, ColouringObstacle> road_colour(const Transducer& machine, const Limits& limits) {
  using Kind = ColouringObstacle::Kind;
  if (machine.edge_count() == 0) throw PropertyError("the machine has no edge to colour");
  const std::uint32_t degree = machine.edges_from(StateId{0}).size();
  StateMap<Path> edges;
  for (const StateId state : machine.states()) {
    const auto range = machine.edges_from(state);
    if (range.size() != degree) return ColouringObstacle{Kind::uneven, {{StateId{0}}, {state}}};
    edges.push_back({range.begin(), range.end()});
  }
  const StateGroups closed = closed_components(machine);
  if (closed.size() > 1) return ColouringObstacle{Kind::divided, {closed[0], closed[1]}};
  StateGroups classes = cyclic_classes(machine, closed[0]);
  if (classes.size() > 1) return ColouringObstacle{Kind::periodic, std::move(classes)};
  // Under any colouring some word leads all other states into the closed component.
  if (auto coloured = try_random_colourings(machine, closed[0], edges, limits)) return std::move(*coloured);
  colour_component(machine, closed[0], edges);
  return with_colours(machine, edges, limits);
}

std::string describe(const ColouringObstacle& witness) {
  const auto& [kind, groups] = witness;
  if (kind == ColouringObstacle::Kind::uneven) {
    return fmt::format("states {} and {} have different numbers of edges", index_of(groups[0][0]),
                       index_of(groups[1][0]));
  }
  if (kind == ColouringObstacle::Kind::divided)
    return fmt::format("no edge leaves the states {}, nor {}", spell_group(groups[0]),
                       spell_group(groups[1]));
  constexpr std::size_t most_shown = 6;
  std::string tour;
  for (std::size_t at = 0; at < std::min(groups.size(), most_shown); ++at)
    tour += spell_group(groups[at]) + " to ";
  return fmt::format("the graph has period {}: every path goes round from {}{}{}", groups.size(), tour,
                     groups.size() > most_shown ? "... to " : "", spell_group(groups[0]));
}

}  // namespace codomata
