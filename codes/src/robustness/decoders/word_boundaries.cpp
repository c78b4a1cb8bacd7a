#include "word_boundaries.hpp"

#include <codomata/automata/minimize.hpp>
#include <codomata/automata/subsets.hpp>

namespace codomata {

Automaton message_automaton(const Code& code, const Limits& limits) {
  return minimize(subset_construction(code.decoder_graph(), limits).automaton);
}

Scan scan(const Automaton& messages, WordView letters) {
  Scan result;
  for (StateId state = messages.initial_states()[0]; result.stop < letters.size(); ++result.stop) {
    const auto edges = messages.edges_reading(state, letters[result.stop]);
    if (edges.empty()) break;
    state = messages.target(edges[0]);
    if (messages.is_final(state)) result.cuts.push_back(result.stop + 1);
  }
  return result;
}

std::vector<WordView> split_into_words(const Automaton& messages, WordView letters) {
  const std::vector<std::size_t> cuts = scan(messages, letters).cuts;
  if (cuts.back() < letters.size()) throw DataError("letter", cuts.back(), "no codeword starts here");
  std::vector<WordView> words;
  for (std::size_t at = 1; at < cuts.size(); ++at)
    words.push_back(letters.subspan(cuts[at - 1], cuts[at] - cuts[at - 1]));
  return words;
}

}  // namespace codomata
