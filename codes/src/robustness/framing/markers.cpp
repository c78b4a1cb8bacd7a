#include <algorithm>

#include <codomata/codes/robust/frames.hpp>

#include "properties/requirements.hpp"
#include "robustness/decoders/word_scanner.hpp"

namespace codomata {
namespace {

// The longest run of `letter` in any message, unless a codeword is such a run.
std::optional<std::size_t> longest_run_in_messages(std::span<const Word> words, Letter letter) {
  std::size_t inside = 0;
  std::size_t at_start = 0;
  std::size_t at_end = 0;
  for (const Word& word : words) {
    std::size_t run = 0;
    for (std::size_t at = 0; at < word.size(); ++at) {
      run = word[at] == letter ? run + 1 : 0;
      if (run == word.size()) return std::nullopt;
      if (run == at + 1) at_start = std::max(at_start, run);
      inside = std::max(inside, run);
    }
    at_end = std::max(at_end, run);
  }
  return std::max(inside, at_end + at_start);
}

WordScanner group_scanner(const Code& code, std::size_t group, const Limits& limits) {
  if (group == 0) throw InputError("a group needs at least one symbol");
  require_prefix(code, "sending with markers", limits);
  return {code, limits};
}

std::vector<WordView> split_at_markers(WordView letters, WordView marker) {
  std::vector<WordView> pieces;
  std::size_t start = 0;
  for (std::size_t at = 0, run = 0; at < letters.size(); run = letters[at++] == marker[0] ? run + 1 : 0) {
    if (run + 1 < marker.size() || letters[at] != marker.back()) continue;
    pieces.push_back(letters.subspan(start, at + 1 - marker.size() - start));
    start = at + 1;
  }
  pieces.push_back(letters.subspan(start));
  return pieces;
}

struct WordCount {
  std::size_t words = 0;
  bool is_whole = true;  // nothing but those words
};

WordCount count_words(WordScanner scanner, WordView letters) {
  WordCount count;
  auto step = WordScanner::Step::word_ends;
  for (const Letter letter : letters) {
    step = scanner.read(letter);
    if (step == WordScanner::Step::word_ends) ++count.words;
    if (step == WordScanner::Step::impossible) count.is_whole = false;
  }
  if (step == WordScanner::Step::inside) count.is_whole = false;
  return count;
}

}  // namespace

Word extended_synchronizing_codeword(const Code& code) {
  require_table(code, "an extended synchronizing codeword");
  const std::vector<Word> words = codewords_of(code);
  for (Letter letter = code.channel().size(); letter-- > 0;) {
    const auto run = longest_run_in_messages(words, letter);
    if (!run) continue;
    Word marker(*run + 1, letter);
    marker.push_back(letter == 0 ? 1 : 0);
    return marker;
  }
  throw PropertyError(
      "the code leaves no room for a marker: for each letter, some codeword is a run of it alone; the method "
      "extended-synchronizing builds a code that does");
}

Word encode_markers(const Code& code, WordView letters, std::size_t group, const Limits& limits) {
  const Word marker = extended_synchronizing_codeword(code);
  Word marked;
  std::size_t sent = 0;
  for (const WordView word : split_into_words(group_scanner(code, group, limits), letters)) {
    if (sent > 0 && sent % group == 0) append(marked, marker);
    append(marked, word);
    ++sent;
  }
  return marked;
}

Recovery decode_markers(const Code& code, WordView letters, std::size_t group, const Limits& limits) {
  const std::vector<WordView> pieces = split_at_markers(letters, extended_synchronizing_codeword(code));
  const WordScanner scanner = group_scanner(code, group, limits);
  Recovery recovery;
  std::size_t words_in_gap = 0;
  for (const WordView& piece : pieces) {
    const bool is_last = &piece == &pieces.back();
    const bool follows_gap = !recovery.gaps.empty() && recovery.gaps.back().at == recovery.letters.size();
    const auto [words, is_whole] = count_words(scanner, piece);
    const bool may_be_short = is_last && (words > 0 || pieces.size() == 1);
    if (is_whole && (words == group || (words < group && may_be_short))) {
      append(recovery.letters, piece);
      continue;
    }
    if (!follows_gap) {
      recovery.gaps.push_back(
          {recovery.letters.size(), static_cast<std::size_t>(piece.data() - letters.data())});
      words_in_gap = 0;
    }
    words_in_gap += words;
    const std::size_t groups = std::max<std::size_t>((words_in_gap + group / 2) / group, 1);
    limits.check(Limit::memory, is_last ? 0 : groups * group, "marking the lost symbols");
    recovery.gaps.back().symbols = is_last ? std::max<std::size_t>(words_in_gap, 1) : groups * group;
  }
  return recovery;
}

}  // namespace codomata
