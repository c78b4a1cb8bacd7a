#include <map>
#include <set>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/codes/decodability.hpp>

#include "picture_parts.hpp"

namespace codomata {
namespace {

// One pair more than there is room for, if there are as many, so that the picture sees its cut.
LazySearch<StatePair> nearest_pairs(const Transducer& machine, std::uint64_t room, const Limits& limits) {
  LazySearch<StatePair> search(limits, the_pair_graph);
  std::uint64_t edges = 0;
  const auto offer = [&](StatePair pair) {
    limits.check(Limit::edges, ++edges, the_pair_graph);
    if (search.size() <= room) search.reach(pair);
  };
  for (const StateId left : machine.initial_states()) {
    for (const StateId right : machine.initial_states()) offer({left, right});
  }
  while (search.size() <= room && search.next())
    for_each_edge_pair(machine, search.node(), [&](EdgePair pair) { offer(targets(machine, pair)); });
  return search;
}

// The letter, and what each side writes if either writes a symbol.
std::string pair_label(const Code& code, EdgePair edges) {
  const Transducer& machine = code.decoder_graph();
  std::string letter = code.channel().spell(machine.input(edges[0]));
  const auto written = [&](EdgeId edge) {
    return machine.output(edge).empty() ? "ε" : code.symbols().spell(machine.output(edge));
  };
  const bool is_silent = machine.output(edges[0]).empty() && machine.output(edges[1]).empty();
  if (is_silent || code.symbol_kind() != SymbolKind::letters) return letter;
  return fmt::format("{} | {}, {}", letter, written(edges[0]), written(edges[1]));
}

}  // namespace

Picture draw_pair_graph(const Code& code, const PictureSize& size, const Limits& limits) {
  const Transducer& machine = code.decoder_graph();
  const std::optional<TwoParses> witness = find_ambiguity(code, limits);
  DotStyle style{.title = "Pair graph: " + (witness ? describe(*witness) : "no string has two parses"),
                 .size = size};

  LazySearch<StatePair> pairs = nearest_pairs(machine, size.states, limits);
  std::set<EdgePair> marked;
  for (std::size_t at = 0; witness && at < witness->paths[0].size() && marked.size() < size.states; ++at) {
    const EdgePair edges{witness->paths[0][at], witness->paths[1][at]};
    marked.insert(edges);
    for (const StatePair pair : {sources(machine, edges), targets(machine, edges)})
      style.marked_states.push_back(state_at(pairs.reach(pair).index));
  }

  TransducerBuilder builder(code.channel(), {}, limits, std::string(the_pair_graph));
  std::map<StatePair, StateId> shown;
  for (std::uint32_t at = 0; at < pairs.size(); ++at) shown[pairs[at]] = builder.add_state();
  EdgeMap<EdgePair> edge_pairs;  // they are added in the order that the builder keeps
  for (const StateId state : IdRange<StateId>(0, builder.state_count())) {
    const StatePair pair = pairs[index_of(state)];
    if (machine.is_initial(pair[0]) && machine.is_initial(pair[1])) builder.set_initial(state);
    if (machine.is_final(pair[0]) && machine.is_final(pair[1])) builder.set_final(state);
    bool is_unfinished = false;
    for_each_edge_pair(machine, pair, [&](EdgePair edges) {
      const auto target = shown.find(targets(machine, edges));
      if (target == shown.end()) {
        is_unfinished = true;
        return;
      }
      if (marked.contains(edges)) style.marked_edges.push_back(edge_at(edge_pairs.size()));
      edge_pairs.push_back(edges);
      builder.add_edge(state, target->second, machine.input(edges[0]));
    });
    if (is_unfinished) style.unfinished_states.push_back(state);
  }
  if (const auto root = code.root()) style.hub = shown.at({*root, *root});
  style.state_name = [names = decoder_names(code), pairs = std::move(pairs)](StateId state) {
    return names(pairs[index_of(state)][0]) + ", " + names(pairs[index_of(state)][1]);
  };
  style.edge_label = [code, edge_pairs](EdgeId edge) { return pair_label(code, edge_pairs[edge]); };
  return {std::move(builder).build(), std::move(style)};
}

}  // namespace codomata
