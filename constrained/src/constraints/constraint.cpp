#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/constrained/constraint.hpp>
#include <codomata/core/detail/strings.hpp>

#include "reading.hpp"

namespace codomata {
namespace {

Automaton open_at_both_ends(const Automaton& graph) {
  TransducerBuilder builder(graph.input_alphabet(), {}, no_limits);
  builder.add_states(graph.state_count());
  for (const StateId state : graph.states()) {
    builder.set_initial(state);
    builder.set_final(state);
  }
  for (const EdgeId edge : graph.edges()) {
    builder.add_edge(graph.source(edge), graph.target(edge), graph.input(edge));
  }
  return std::move(builder).build();
}

// The states that lie on a path without a beginning or an end.
Automaton essential_part(const Automaton& graph) {
  const Components components = strong_components(graph);
  std::vector<StateId> on_cycles;
  for (const EdgeId edge : graph.edges()) {
    if (components.of[graph.source(edge)] == components.of[graph.target(edge)]) {
      on_cycles.push_back(graph.source(edge));
    }
  }
  on_cycles.erase(std::unique(on_cycles.begin(), on_cycles.end()), on_cycles.end());
  const auto after = ShortestPaths::from(graph, on_cycles);
  const auto before = ShortestPaths::to(graph, on_cycles);
  StateMap<bool> kept(graph.state_count());
  for (const StateId state : graph.states()) kept[state] = after.reaches(state) && before.reaches(state);
  return open_at_both_ends(restrict_to(graph, kept));
}

bool is_right_resolving(const Automaton& graph) {
  return std::ranges::all_of(graph.edges(), [&](EdgeId edge) {
    return graph.edges_reading(graph.source(edge), graph.input(edge)).size() == 1;
  });
}

// The minimal deterministic automaton of the words that the graph spells.
Automaton word_automaton(const Automaton& graph, const Limits& limits) {
  return minimize(subset_construction(graph, limits).automaton);
}

Automaton last_component(const Automaton& graph) {
  const Components components = strong_components(graph);
  StateMap<bool> kept(graph.state_count());
  for (const StateId state : graph.states()) kept[state] = components.of[state] == 0;
  return open_at_both_ends(restrict_to(graph, kept));
}

// Minimal automata of one language come out of word_automaton() with the same numbering.
bool is_same_graph(const Automaton& first, const Automaton& second) {
  return first.edge_count() == second.edge_count() && std::ranges::all_of(first.edges(), [&](EdgeId edge) {
           return first.source(edge) == second.source(edge) && first.target(edge) == second.target(edge) &&
                  is_same_word(first.input(edge), second.input(edge));
         });
}

Automaton reduce_presentation(const Automaton& given, const Limits& limits) {
  // The reduction, and the search for the capacity after it, hold several copies and indexes at once.
  constexpr std::uint64_t bytes_for_an_edge = 256;
  limits.check(Limit::memory, given.edge_count() * bytes_for_an_edge, "reducing the graph of the constraint");
  Automaton graph = essential_part(literal_form(open_at_both_ends(given), limits));
  if (!is_right_resolving(graph)) graph = essential_part(word_automaton(graph, limits));
  graph = quotient(graph, equivalence_classes(graph));
  if (strong_components(graph).count <= 1) return graph;

  // A reducible graph may still present an irreducible constraint. Its Shannon cover is then the
  // one component of the minimal automaton that no edge leaves.
  const Automaton words = word_automaton(graph, limits);
  Automaton cover = last_component(words);
  return is_same_graph(word_automaton(cover, limits), words) ? cover : graph;
}

// A set of states that is still in doubt is one from which the future is not yet settled. This is
// the longest path through such sets, plus one, unless they have a cycle.
std::optional<std::size_t> letters_to_settle(const Automaton& words, const StateMap<bool>& is_in_doubt) {
  const Automaton doubts = restrict_to(words, is_in_doubt);
  const Components components = strong_components(doubts);
  if (components.count < doubts.state_count()) return std::nullopt;
  StateMap<std::size_t> depth(doubts.state_count(), 1);
  std::size_t deepest = 0;
  for (const auto& members : components.members()) {
    const StateId state = members.front();
    for (const EdgeId edge : doubts.edges_from(state)) {
      if (doubts.target(edge) == state) return std::nullopt;
      depth[state] = std::max(depth[state], depth[doubts.target(edge)] + 1);
    }
    deepest = std::max(deepest, depth[state]);
  }
  return deepest;
}

Constraint product_constraint(const Constraint& first, const Constraint& second, const Limits& limits) {
  std::vector<std::string> names;
  std::vector<std::pair<Letter, Letter>> shared;
  for (Letter letter = 0; letter < first.channel().size(); ++letter) {
    if (const auto twin = second.channel().find(first.channel().name(letter))) {
      names.push_back(first.channel().name(letter));
      shared.emplace_back(letter, *twin);
    }
  }
  if (shared.empty()) {
    throw InputError(fmt::format("the constraints {} and {} have no letter in common",
                                 in_quotes(first.name()), in_quotes(second.name())));
  }

  const Automaton& left = first.graph();
  const Automaton& right = second.graph();
  TransducerBuilder builder(Alphabet(std::move(names)), {}, limits, "the intersection");
  builder.add_states(std::uint64_t{left.state_count()} * right.state_count());
  const auto pair = [&](StateId one, StateId other) {
    return state_at(std::size_t{index_of(one)} * right.state_count() + index_of(other));
  };
  for (const StateId one : left.states()) {
    for (const StateId other : right.states()) {
      for (Letter letter = 0; letter < shared.size(); ++letter) {
        const auto step = left.edges_reading(one, shared[letter].first);
        const auto other_step = right.edges_reading(other, shared[letter].second);
        if (step.empty() || other_step.empty()) continue;
        builder.add_edge(pair(one, other), pair(left.target(step[0]), right.target(other_step[0])), letter);
      }
    }
  }
  return {std::move(builder).build(), first.name() + "+" + second.name(), limits};
}

Constraint with_letters_of(const Constraint& other, const Constraint& constraint, const Limits& limits) {
  const auto is_known = [&](const std::string& name) { return constraint.channel().find(name).has_value(); };
  if (std::ranges::all_of(other.channel().names(), is_known)) return constraint;
  return ConstraintReading::for_channel(constraint, other.channel(), limits);
}

}  // namespace

Constraint::Constraint(const Automaton& graph, std::string name, const Limits& limits)
    : graph_(reduce_presentation(graph, limits)), name_(std::move(name)) {
  if (graph_.edge_count() == 0) {
    throw InputError(
        fmt::format("the constraint {} is empty: no sequence can obey it for ever", in_quotes(name_)));
  }
}

Constraint intersect(const Constraint& first, const Constraint& second, const Limits& limits) {
  const Constraint wider = with_letters_of(second, first, limits);
  return product_constraint(wider, with_letters_of(wider, second, limits), limits);
}

bool is_irreducible(const Constraint& constraint) { return strong_components(constraint.graph()).count == 1; }

std::optional<std::size_t> constraint_memory(const Constraint& constraint, const Limits& limits) {
  // Whatever came before a word can only narrow what follows it. So the word settles the future
  // when it leads all the states of the minimal automaton that can read it to a single one. In a
  // Shannon cover the same holds of the graph's own states, which are fewer.
  const Automaton graph = is_irreducible(constraint)
                              ? constraint.graph()
                              : open_at_both_ends(word_automaton(constraint.graph(), limits));
  const Subsets subsets = subset_construction(graph, limits);
  StateMap<bool> is_in_doubt(subsets.automaton.state_count());
  for (const StateId set : subsets.automaton.states())
    is_in_doubt[set] = subsets.members[index_of(set)].size() > 1;
  return letters_to_settle(subsets.automaton, is_in_doubt);
}

}  // namespace codomata
