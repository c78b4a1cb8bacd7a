#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/circular.hpp>

#include "requirements.hpp"

namespace codomata {

// Two parses of one circle are a cycle of pairs of different states, on which each side passes the root.
std::optional<Rotation> find_rotation(const Code& code, const Limits& limits) {
  if (!code.root()) throw PropertyError("only a code without state can be circular");
  require_one_parse(code, limits);
  const Transducer& decoder = code.decoder_graph();
  const StateId root = *code.root();

  std::vector<StatePair> left_at_root;
  for (const StateId state : decoder.states()) {
    if (state != root) left_at_root.push_back({root, state});
  }
  const PairGraph pairs = pair_graph_from(decoder, left_at_root, Merging::forbidden, limits);
  const Automaton& graph = pairs.automaton;
  const Components components = strong_components(graph);
  std::vector<std::optional<StateId>> right_at_root(components.count);
  for (const StateId pair : graph.states()) {
    if (pairs.states[pair][1] == root) right_at_root[components.of[pair]] = pair;
  }
  for (const StateId start : graph.initial_states()) {
    const std::optional<StateId> turn = right_at_root[components.of[start]];
    if (!turn) continue;
    const auto text = [&](const ShortestPaths& paths) {
      return code.channel().spell(input_of(graph, paths.path(*turn)));
    };
    return Rotation{text(ShortestPaths::from(graph, std::span(&start, 1))),
                    text(ShortestPaths::to(graph, std::span(&start, 1)))};
  }
  return std::nullopt;
}

}  // namespace codomata
