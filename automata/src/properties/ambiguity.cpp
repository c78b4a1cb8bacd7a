#include <set>

#include <fmt/core.h>

#include <codomata/automata/ambiguity.hpp>
#include <codomata/automata/builder.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/detail/strings.hpp>

#include "lag.hpp"
#include "operations/sequential_construction.hpp"

namespace codomata {
namespace {

Ambiguity ambiguity_of(const Transducer& machine, const PairPath& path, StatePair ends) {
  Ambiguity ambiguity{.paths = unzip(path)};
  auto& [input, paths, outputs] = ambiguity;
  input = input_of(machine, paths[0]);
  outputs = {joined(output_of(machine, paths[0]), machine.final_output(ends[0])),
             joined(output_of(machine, paths[1]), machine.final_output(ends[1]))};
  if (is_before(outputs[1], outputs[0])) {
    std::swap(paths[0], paths[1]);
    std::swap(outputs[0], outputs[1]);
  }
  return ambiguity;
}

// A machine is functional exactly when each useful pair of states has one lag, however it is
// reached, and that lag is made up for at the end.
std::optional<Ambiguity> search_for_two_outputs(const Transducer& machine, const Limits& limits) {
  const PairGraph graph = pair_graph(machine, limits);
  const Automaton& pairs = graph.automaton;
  const auto forward = ShortestPaths::from(pairs, pairs.initial_states());
  const auto backward = ShortestPaths::to(pairs, pairs.final_states());
  const auto completed = [&](Path path, StateId end) {
    for (const EdgeId edge : backward.path(end)) end = pairs.target(path.emplace_back(edge));
    return ambiguity_of(machine, edge_pairs(graph, path), graph.states[end]);
  };
  WordSet lags;
  StateMap<std::uint32_t> lag_of(pairs.state_count(), lags.insert(Lag().stored()).index);
  const auto lag_after = [&](EdgeId edge) {
    Lag lag(lags[lag_of[pairs.source(edge)]]);
    lag.follow(machine, graph.edges[edge]);
    limits.check(Limit::memory, lags.bytes(), "the test for two outputs");
    return lags.insert(lag.stored()).index;
  };

  for (const StateId pair : forward.order()) {
    if (!backward.reaches(pair)) continue;
    if (const auto link = forward.link(pair)) lag_of[pair] = lag_after(*link);
    Lag lag(lags[lag_of[pair]]);
    const auto [left, right] = graph.states[pair];
    if (pairs.is_final(pair)) lag.write(machine.final_output(left), machine.final_output(right));
    if (lag.is_clash() || (pairs.is_final(pair) && lag != Lag())) return completed(forward.path(pair), pair);
  }
  for (const EdgeId edge : pairs.edges()) {
    const StateId target = pairs.target(edge);
    if (!backward.reaches(target) || lag_after(edge) == lag_of[target]) continue;
    // Two different lags cannot both be made up for by the same ending.
    Ambiguity first = completed(forward.path(target), target);
    if (first.outputs[0] != first.outputs[1]) return first;
    Path detour = forward.path(pairs.source(edge));
    detour.push_back(edge);
    return completed(std::move(detour), target);
  }
  return std::nullopt;
}

std::optional<Ambiguity> search_for_two_paths(const Transducer& literal, const Limits& limits) {
  DivergenceSearch search(literal, initial_pairs(literal, limits), limits);
  while (const auto ends = search.next()) {
    if (literal.is_final((*ends)[0]) && literal.is_final((*ends)[1])) {
      return ambiguity_of(literal, search.path(), *ends);
    }
  }
  return std::nullopt;
}

std::optional<Ambiguity> search_pair_graph(const Transducer& literal, Conflict conflict,
                                           const Limits& limits) {
  auto shortest = search_for_two_paths(literal, limits);
  if (conflict == Conflict::paths || !shortest || shortest->outputs[0] != shortest->outputs[1])
    return shortest;
  return search_for_two_outputs(literal, limits);
}

// The edges of the successful paths that read `input`, in order.
std::vector<EdgeId> edges_on_paths(const Transducer& literal, WordView input, const Limits& limits) {
  constexpr std::string_view what = "the paths of one input";
  struct Place {
    StateId state;
    std::uint32_t letters_read;
  };
  LazySearch<Place> search(no_limits, what);
  TransducerBuilder builder({}, {}, no_limits);
  std::vector<EdgeId> originals;  // of the edges of this trellis
  const auto state_for = [&](Place place) {
    const auto [number, is_new] = search.reach(place);
    return is_new ? builder.add_state() : state_at(number);
  };
  for (const StateId state : literal.initial_states()) builder.set_initial(state_for({state, 0}));
  while (search.next()) {
    const auto [state, read] = search.node();
    if (read == input.size()) {
      if (literal.is_final(state)) builder.set_final(state_at(search.current()));
      continue;
    }
    for (const EdgeId edge : literal.edges_reading(state, input[read])) {
      builder.add_edge(state_at(search.current()), state_for({literal.target(edge), read + 1}), {});
      originals.push_back(edge);
    }
    limits.check(Limit::edges, originals.size(), what);
  }
  const Automaton trellis = std::move(builder).build();
  const StateMap<bool> is_useful = useful_states(trellis);
  std::set<EdgeId> edges;
  for (const EdgeId edge : trellis.edges()) {
    if (is_useful[trellis.target(edge)]) edges.insert(originals[index_of(edge)]);
  }
  return {edges.begin(), edges.end()};
}

// Searches only the part of the machine that one input with a conflict uses.
std::optional<Ambiguity> search_along(const Transducer& literal, WordView input, Conflict conflict,
                                      const Limits& limits) {
  const std::vector<EdgeId> edges = edges_on_paths(literal, input, limits);
  TransducerBuilder builder = builder_like(literal, no_limits);
  builder.add_states(literal.state_count());
  for (const StateId state : literal.states()) builder.copy_finality(state, literal, state);
  for (const EdgeId edge : edges) {
    builder.copy_edge(literal.source(edge), literal.target(edge), literal, edge);
    if (literal.is_initial(literal.source(edge))) builder.set_initial(literal.source(edge));
  }
  for (const StateId state : literal.initial_states()) {
    if (input.empty() && literal.is_final(state)) builder.set_initial(state);
  }
  Ambiguity witness = search_pair_graph(std::move(builder).build(), conflict, limits).value();
  for (Path& path : witness.paths) {
    for (EdgeId& edge : path) edge = edges[index_of(edge)];
  }
  return witness;
}

std::optional<Ambiguity> find_conflict(const Transducer& machine, Conflict conflict, const Limits& limits) {
  const Transducer literal = literal_form(sample_epsilon(machine, limits), limits);
  if (literal.is_deterministic()) return std::nullopt;
  const SequentialAttempt attempt = attempt_sequential(
      trim(conflict == Conflict::paths ? project(literal, Side::input) : literal), conflict, limits);
  if (attempt.machine) return std::nullopt;
  // With a witness in hand, a shorter one is worth only a part of the limit.
  Limits share = limits;
  if (attempt.conflict) share.states /= 8;
  try {
    return search_pair_graph(literal, conflict, share);
  } catch (const LimitError&) {
    if (!attempt.conflict) throw;
    return search_along(literal, *attempt.conflict, conflict, limits);
  }
}

}  // namespace

std::optional<Ambiguity> find_ambiguity(const Transducer& machine, const Limits& limits) {
  return find_conflict(machine, Conflict::paths, limits);
}

std::optional<Ambiguity> find_two_outputs(const Transducer& machine, const Limits& limits) {
  return machine.is_automaton() ? std::nullopt : find_conflict(machine, Conflict::outputs, limits);
}

std::string describe(const Transducer& machine, const Ambiguity& ambiguity) {
  const std::string input = in_quotes(machine.input_alphabet().spell(ambiguity.input));
  const auto& [first, second] = ambiguity.outputs;
  if (first == second) return fmt::format("{} has two paths", input);
  return fmt::format("{} gives both {} and {}", input, in_quotes(machine.output_alphabet().spell(first)),
                     in_quotes(machine.output_alphabet().spell(second)));
}

}  // namespace codomata
