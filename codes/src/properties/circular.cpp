#include <codomata/automata/builder.hpp>
#include <codomata/automata/pair_graph.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/circular.hpp>
#include <codomata/codes/decodability.hpp>

#include "automata/src/questions/pair_search.hpp"

namespace codomata {

// Two parses of one circle are a cycle of pairs of different states, on which each side passes the root.
std::optional<Rotation> find_rotation(const Code& code, const Limits& limits) {
  if (!code.root()) throw PropertyError("only a code without state can be circular");
  if (const auto witness = find_ambiguity(code, limits))
    throw PropertyError("the code is not uniquely decodable: " + describe(*witness));
  const Transducer& decoder = code.decoder_graph();
  const StateId root = *code.root();

  TransducerBuilder builder(code.channel(), Alphabet(), limits, "the pair graph");
  WordSet pairs;
  const auto state_for = [&](StatePair pair) {
    const auto [index, is_new] = pairs.insert(std::array{index_of(pair[0]), index_of(pair[1])});
    return is_new ? builder.add_state() : state_at(index);
  };
  for (const StateId state : decoder.states()) {
    if (state != root) state_for({root, state});
  }
  const IdRange<StateId> left_at_root(0, pairs.size());
  for (std::uint32_t at = 0; at < pairs.size(); ++at) {
    for_each_edge_pair(decoder, {state_at(pairs[at][0]), state_at(pairs[at][1])}, [&](EdgePair edges) {
      const StatePair next = targets(decoder, edges);
      if (next[0] != next[1]) builder.add_edge(state_at(at), state_for(next), decoder.input(edges[0]));
    });
  }
  const Automaton graph = std::move(builder).build();

  const Components components = strong_components(graph);
  std::vector<std::optional<StateId>> right_at_root(components.count);
  for (const StateId pair : graph.states()) {
    if (pairs[index_of(pair)][1] == index_of(root)) right_at_root[components.of[pair]] = pair;
  }
  for (const StateId start : left_at_root) {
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
