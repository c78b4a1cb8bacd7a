#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/codes/padding.hpp>

namespace codomata {

Code with_padding(const Code& code, Padding padding, const Limits& limits) {
  if (code.channel().size() != 2 || code.symbol_kind() != SymbolKind::letters) {
    throw InputError("padding can only be built into a binary code whose symbols are letters");
  }
  const Transducer& graph = code.graph();
  TransducerBuilder builder = builder_with_edges(graph, limits, "the padded code");
  const StateId end = builder.add_state();
  builder.set_final(end);
  for (const StateId state : graph.initial_states()) builder.set_initial(state);
  for (const StateId state : graph.final_states()) {
    builder.copy_finality(state, graph, state);
    for (std::size_t length = 1; length < 8; ++length) {
      builder.add_edge(state, end, Word(length, padding == Padding::ones ? 1 : 0), graph.final_output(state));
    }
  }
  return Code::from_encoder(invert(std::move(builder).build()), limits);
}

}  // namespace codomata
