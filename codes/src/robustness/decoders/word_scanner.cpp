#include "word_scanner.hpp"

#include <codomata/automata/minimize.hpp>
#include <codomata/automata/subsets.hpp>

namespace codomata {

Automaton message_automaton(const Code& code, const Limits& limits) {
  return minimize(subset_construction(code.decoder_graph(), limits).automaton);
}

WordScanner::WordScanner(const Code& code, const Limits& limits)
    : automaton_(message_automaton(code, limits)), state_(automaton_.initial_states()[0]) {}

WordScanner::Step WordScanner::read(Letter letter) {
  const auto edges = automaton_.edges_reading(state_, letter);
  if (edges.empty()) {
    restart();
    return Step::impossible;
  }
  state_ = automaton_.target(edges[0]);
  return automaton_.is_final(state_) ? Step::word_ends : Step::inside;
}

Scan scan(WordScanner scanner, WordView letters) {
  Scan result;
  for (; result.stop < letters.size(); ++result.stop) {
    const WordScanner::Step step = scanner.read(letters[result.stop]);
    if (step == WordScanner::Step::impossible) break;
    if (step == WordScanner::Step::word_ends) result.cuts.push_back(result.stop + 1);
  }
  return result;
}

std::vector<WordView> split_into_words(const WordScanner& scanner, WordView letters) {
  const std::vector<std::size_t> cuts = scan(scanner, letters).cuts;
  if (cuts.back() < letters.size()) throw DataError("letter", cuts.back(), "no codeword starts here");
  std::vector<WordView> words;
  for (std::size_t at = 1; at < cuts.size(); ++at)
    words.push_back(letters.subspan(cuts[at - 1], cuts[at] - cuts[at - 1]));
  return words;
}

}  // namespace codomata
