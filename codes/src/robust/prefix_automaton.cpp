#include "prefix_automaton.hpp"

#include <fmt/core.h>

#include <codomata/automata/minimize.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/core/strings.hpp>

namespace codomata {
namespace {

void refuse_nesting(const std::optional<NestedWords>& pair, std::string_view purpose, std::string_view kind,
                    std::string_view verb) {
  if (!pair) return;
  const std::string rest =
      pair->part == pair->whole ? "is a codeword twice" : fmt::format("{} {}", verb, in_quotes(pair->whole));
  throw PropertyError(
      fmt::format("{} needs a {} code, but {} {}", purpose, kind, in_quotes(pair->part), rest));
}

}  // namespace

void require_table(const Code& code, std::string_view purpose) {
  if (code.is_table()) return;
  throw PropertyError(fmt::format("{} needs a finite table with one codeword for each symbol", purpose));
}

void require_root(const Code& code, std::string_view purpose) {
  if (code.root()) return;
  throw PropertyError(fmt::format("{} needs one set of codewords, but this code has state", purpose));
}

void require_prefix(const Code& code, std::string_view purpose, const Limits& limits) {
  refuse_nesting(find_prefix_pair(code, limits), purpose, "prefix", "begins");
}

void require_suffix(const Code& code, std::string_view purpose, const Limits& limits) {
  refuse_nesting(find_suffix_pair(code, limits), purpose, "suffix", "ends");
}

void require_letters(const Code& code, WordView letters) {
  for (std::size_t at = 0; at < letters.size(); ++at) {
    if (letters[at] >= code.channel().size()) throw DataError("letter", at, "the channel has no such letter");
  }
}

Automaton message_automaton(const Code& code, const Limits& limits) {
  return minimize(subset_construction(code.decoder_graph(), limits).automaton);
}

std::vector<Word> codewords_of(const Code& code) {
  const Transducer& graph = code.graph();
  std::vector<Word> words(code.source().size());
  for (const EdgeId edge : graph.edges()) words[graph.output(edge)[0]] = to_word(graph.input(edge));
  return words;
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
