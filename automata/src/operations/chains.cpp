#include <algorithm>

#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/trim.hpp>

namespace codomata {
namespace {

void add_chain(TransducerBuilder& builder, StateId source, StateId target, WordView input, WordView output,
               std::uint64_t addend) {
  const auto letter = [](WordView word, std::size_t at) {
    return at < word.size() ? Label(word[at]) : Label();
  };
  const std::size_t length = std::max({input.size(), output.size(), std::size_t{1}});
  for (std::size_t at = 0; at < length; ++at) {
    const StateId next = at + 1 == length ? target : builder.add_state();
    builder.add_edge(source, next, letter(input, at), letter(output, at), at == 0 ? addend : 0);
    source = next;
  }
}

StateMap<bool> inner_states(const Transducer& machine, Chains chains) {
  StateMap<std::uint32_t> edges_in(machine.state_count());
  for (const EdgeId edge : machine.edges()) ++edges_in[machine.target(edge)];
  StateMap<bool> is_inner(machine.state_count());
  for (const StateId state : machine.states()) {
    const auto edges = machine.edges_from(state);
    is_inner[state] = edges_in[state] == 1 && edges.size() == 1 && !machine.is_final(state) &&
                      !machine.is_initial(state) &&
                      (chains == Chains::all || machine.input(edges[0]).empty());
  }
  return is_inner;
}

}  // namespace

Transducer spell_out(const Transducer& machine, const Limits& limits) {
  Transducer words = without_final_outputs(machine);
  const auto is_long = [&](EdgeId edge) {
    return words.input(edge).size() > 1 || words.output(edge).size() > 1;
  };
  if (std::ranges::none_of(words.edges(), is_long)) return words;
  TransducerBuilder builder = builder_without_edges(words, limits, "the machine with its words spelled out");
  for (const EdgeId edge : words.edges()) {
    add_chain(builder, words.source(edge), words.target(edge), words.input(edge), words.output(edge),
              words.addend(edge));
  }
  return std::move(builder).build();
}

Transducer join_chains(const Transducer& machine, Chains chains) {
  const StateMap<bool> is_inner = inner_states(machine, chains);
  StateMap<bool> is_kept(machine.state_count());
  TransducerBuilder builder = builder_without_edges(machine);
  for (const StateId state : machine.states()) {
    if (is_inner[state]) continue;
    bool is_final = machine.is_final(state);
    if (machine.is_initial(state) || !is_final || !machine.edges_from(state).empty()) is_kept[state] = true;
    for (const EdgeId first : machine.edges_from(state)) {
      Path chain{first};
      StateId end = machine.target(first);
      for (; is_inner[end]; end = machine.target(chain.back())) chain.push_back(machine.edges_from(end)[0]);
      const Word input = input_of(machine, chain);
      const Word output = output_of(machine, chain);
      if (!is_final && input.empty() && machine.is_final(end) && machine.edges_from(end).empty()) {
        builder.set_final(state, joined(output, machine.final_output(end)));
        is_final = true;
      } else {
        builder.add_edge(state, end, input, output);
        is_kept[end] = true;
      }
    }
  }
  return restrict_to(std::move(builder).build(), is_kept);
}

}  // namespace codomata
