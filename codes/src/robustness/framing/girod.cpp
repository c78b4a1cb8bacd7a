#include <algorithm>
#include <ranges>

#include <codomata/codes/robust/frames.hpp>

#include "properties/requirements.hpp"
#include "robustness/decoders/word_scanner.hpp"

namespace codomata {
namespace {

std::size_t girod_lag(const Code& code, const Limits& limits) {
  require_table(code, "Girod's method");
  require_prefix(code, "Girod's method", limits);
  return std::ranges::max(codewords_of(code), {}, &Word::size).size();
}

// Each mirrored word is known before the letters that it was added to arrive.
Recovery subtract_mirrored_words(const Code& code, WordView sums, std::size_t lag, WordScanner scanner) {
  const Letter radix = code.channel().size();
  if (sums.size() < lag) return {.gaps = {{0, 0}}};
  Word mirrored(lag);
  Recovery recovery;
  Word word;
  for (std::size_t at = 0; at < sums.size() - lag; ++at) {
    word.push_back((sums[at] + radix - mirrored[at]) % radix);
    const WordScanner::Step step = scanner.read(word.back());
    if (step == WordScanner::Step::impossible) break;
    if (step == WordScanner::Step::inside) continue;
    append(recovery.letters, word);
    mirrored.insert(mirrored.end(), word.rbegin(), word.rend());
    word.clear();
  }
  const std::size_t read = recovery.letters.size();
  if (!is_same_word(sums.subspan(read), WordView(mirrored).subspan(read)))
    recovery.gaps.push_back({read, read});
  return recovery;
}

}  // namespace

Word encode_girod(const Code& code, WordView letters, const Limits& limits) {
  Word sums(girod_lag(code, limits));
  for (const WordView word : split_into_words(WordScanner(code, limits), letters))
    sums.insert(sums.end(), word.rbegin(), word.rend());
  for (std::size_t at = 0; at < letters.size(); ++at)
    sums[at] = (sums[at] + letters[at]) % code.channel().size();
  return sums;
}

// Read from its end, the stream is that of the same words in the opposite order.
Recovery decode_girod(const Code& code, WordView letters, ReadFrom from, const Limits& limits) {
  require_letters(code, letters);
  const std::size_t lag = girod_lag(code, limits);
  const WordScanner scanner(code, limits);
  if (from == ReadFrom::start) return subtract_mirrored_words(code, letters, lag, scanner);
  const Recovery opposite = subtract_mirrored_words(code, reversed(letters), lag, scanner);
  const std::vector<WordView> words = split_into_words(scanner, opposite.letters);
  Recovery recovery;
  for (const auto& word : std::views::reverse(words)) append(recovery.letters, word);
  if (!opposite.gaps.empty()) recovery.gaps.push_back({0, letters.size() - opposite.letters.size()});
  return recovery;
}

}  // namespace codomata
