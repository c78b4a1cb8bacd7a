#include <algorithm>

#include <codomata/codes/robust/frames.hpp>

#include "properties/requirements.hpp"
#include "robustness/decoders/word_boundaries.hpp"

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

Automaton messages_in_groups(const Code& code, std::size_t group, const Limits& limits) {
  if (group == 0) throw InputError("a group needs at least one symbol");
  require_prefix(code, "sending with markers", limits);
  return message_automaton(code, limits);
}

std::vector<WordView> split_at_markers(WordView letters, WordView marker) {
  std::vector<WordView> chunks;
  std::size_t start = 0;
  for (std::size_t at = 0, run = 0; at < letters.size(); run = letters[at++] == marker[0] ? run + 1 : 0) {
    if (run + 1 < marker.size() || letters[at] != marker.back()) continue;
    chunks.push_back(letters.subspan(start, at + 1 - marker.size() - start));
    start = at + 1;
  }
  chunks.push_back(letters.subspan(start));
  return chunks;
}

// After an impossible letter it starts again between codewords.
std::size_t count_words(const Automaton& messages, WordView letters) {
  std::size_t words = 0;
  while (!letters.empty()) {
    const auto [cuts, stop] = scan(messages, letters);
    words += cuts.size() - 1;
    letters = letters.subspan(std::min(stop + 1, letters.size()));
  }
  return words;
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
  for (const WordView word : split_into_words(messages_in_groups(code, group, limits), letters)) {
    if (sent > 0 && sent % group == 0) append(marked, marker);
    append(marked, word);
    ++sent;
  }
  return marked;
}

Recovery decode_markers(const Code& code, WordView letters, std::size_t group, const Limits& limits) {
  const std::vector<WordView> chunks = split_at_markers(letters, extended_synchronizing_codeword(code));
  const Automaton messages = messages_in_groups(code, group, limits);
  Recovery recovery;
  std::size_t words_in_gap = 0;
  for (const WordView& chunk : chunks) {
    const bool is_last = &chunk == &chunks.back();
    const bool follows_gap = !recovery.gaps.empty() && recovery.gaps.back().at == recovery.letters.size();
    const std::vector<std::size_t> cuts = scan(messages, chunk).cuts;
    const std::size_t words = cuts.size() - 1;
    const bool may_be_short = is_last && (words > 0 || chunks.size() == 1);
    if (cuts.back() == chunk.size() && (words == group || (words < group && may_be_short))) {
      append(recovery.letters, chunk);
      continue;
    }
    if (!follows_gap) {
      recovery.gaps.push_back(
          {recovery.letters.size(), static_cast<std::size_t>(chunk.data() - letters.data())});
      words_in_gap = 0;
    }
    words_in_gap += count_words(messages, chunk);
    const std::size_t groups = std::max<std::size_t>((words_in_gap + group / 2) / group, 1);
    limits.check(Limit::memory, is_last ? 0 : groups * group, "marking the lost symbols");
    recovery.gaps.back().symbols = is_last ? std::max<std::size_t>(words_in_gap, 1) : groups * group;
  }
  return recovery;
}

}  // namespace codomata
