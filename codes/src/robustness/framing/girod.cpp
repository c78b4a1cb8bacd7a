#include <algorithm>
#include <ranges>

#include <codomata/codes/robust/frames.hpp>

#include "properties/requirements.hpp"
#include "robustness/decoders/word_boundaries.hpp"

namespace codomata {
namespace {

std::size_t girod_lag(const Code& code, const Limits& limits) {
  require_table(code, "Girod's method");
  require_prefix(code, "Girod's method", limits);
  return std::ranges::max(codewords_of(code), {}, &Word::size).size();
}

// Each mirrored word is known before the letters that it was added to arrive, so the next `lag` letters are
// always those of the message.
Recovery subtract_mirrored_words(const Automaton& messages, Word sums, std::size_t lag) {
  const Letter radix = messages.input_alphabet().size();
  std::size_t read = 0;
  while (read + lag < sums.size()) {
    const auto cuts =
        scan(messages, WordView(sums).subspan(read, std::min(lag, sums.size() - lag - read))).cuts;
    if (cuts.size() == 1) break;
    for (std::size_t word = 1; word < cuts.size(); ++word) {
      for (std::size_t at = cuts[word - 1], mirror = cuts[word]; at < cuts[word]; ++at) {
        Letter& sum = sums[read + lag + at];
        sum = (sum + radix - sums[read + --mirror]) % radix;
      }
    }
    read += cuts.back();
  }
  const bool is_whole = is_same_word(WordView(sums).subspan(read), Word(lag));
  sums.resize(read);
  Recovery recovery{std::move(sums)};
  if (!is_whole) recovery.gaps.push_back({read, read});
  return recovery;
}

}  // namespace

Word encode_girod(const Code& code, WordView letters, const Limits& limits) {
  Word sums(girod_lag(code, limits));
  for (const WordView word : split_into_words(message_automaton(code, limits), letters))
    sums.insert(sums.end(), word.rbegin(), word.rend());
  for (std::size_t at = 0; at < letters.size(); ++at)
    sums[at] = (sums[at] + letters[at]) % code.channel().size();
  return sums;
}

// Read from its end, the stream is that of the same words in the opposite order.
Recovery decode_girod(const Code& code, WordView letters, ReadFrom from, const Limits& limits) {
  require_letters(code, letters);
  const std::size_t lag = girod_lag(code, limits);
  const Automaton messages = message_automaton(code, limits);
  if (from == ReadFrom::start) return subtract_mirrored_words(messages, to_word(letters), lag);
  const Recovery opposite = subtract_mirrored_words(messages, reversed(letters), lag);
  const std::vector<WordView> words = split_into_words(messages, opposite.letters);
  Recovery recovery;
  for (const auto& word : std::views::reverse(words)) append(recovery.letters, word);
  if (!opposite.gaps.empty()) recovery.gaps.push_back({0, letters.size() - opposite.letters.size()});
  return recovery;
}

}  // namespace codomata
