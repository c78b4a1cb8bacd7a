#include <algorithm>
#include <set>

#include "scene.hpp"
#include "search/levels.hpp"

namespace codomata {
namespace {

// Graphviz takes minutes over a dense graph, and nobody could read the result.
constexpr std::uint64_t arrows_for_each_state = 5;

// How many of the first states in `order` fit, with the arrows between them.
std::size_t count_that_fit(const Transducer& machine, std::span<const StateId> order, std::uint64_t room) {
  order = order.first(std::min<std::uint64_t>(order.size(), room));
  StateMap<std::size_t> rank(machine.state_count(), order.size());
  for (std::size_t at = 0; at < order.size(); ++at) rank[order[at]] = at;
  std::vector<std::uint64_t> arrows_added(order.size() + 1);
  for (const StateId state : order) {
    std::set<std::size_t> targets;
    for (const EdgeId edge : machine.edges_from(state)) targets.insert(rank[machine.target(edge)]);
    for (const std::size_t target : targets) ++arrows_added[std::max(rank[state], target)];
  }
  std::uint64_t arrows = 0;
  for (std::size_t count = 0; count < order.size(); ++count) {
    arrows += arrows_added[count];
    if (arrows / arrows_for_each_state > room) return count;
  }
  return order.size();
}

}  // namespace

std::vector<StateId> first_levels(const Transducer& machine, const DotStyle& style) {
  const auto paths = ShortestPaths::from(machine, machine.initial_states());
  const StateMap<std::uint32_t> level = breadth_first_levels(machine, paths);
  std::vector<StateId> order(paths.order().begin(), paths.order().end());
  for (const StateId state : machine.states()) {
    if (!paths.reaches(state)) order.push_back(state);
  }

  std::vector<StateId> shown = order;
  if (style.size.depth) std::erase_if(shown, [&](StateId state) { return level[state] > style.size.depth; });
  std::size_t count = count_that_fit(machine, shown, style.size.states);
  if (count < shown.size()) {
    std::size_t whole = count;
    while (whole > 0 && level[shown[whole - 1]] == level[shown[count]]) --whole;
    if (3 * whole >= count) count = whole;
  }

  StateMap<bool> is_shown(machine.state_count());
  for (const StateId state : std::span(shown).first(count)) is_shown[state] = true;
  std::vector<StateId> marked = style.marked_states;
  for (const EdgeId edge : style.marked_edges) {
    marked.insert(marked.end(), {machine.source(edge), machine.target(edge)});
  }
  std::uint64_t room = style.size.states;
  for (const StateId state : marked) {
    if (is_shown[state] || room == 0) continue;
    is_shown[state] = true;
    --room;
  }
  std::erase_if(order, [&](StateId state) { return !is_shown[state]; });
  return order;
}

}  // namespace codomata
