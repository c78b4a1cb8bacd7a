#include <algorithm>

#include <codomata/codes/decoder.hpp>
#include <codomata/codes/robust/recovery.hpp>

#include "properties/requirements.hpp"
#include "resynchronizing_decoder.hpp"
#include "word_boundaries.hpp"

namespace codomata {
namespace {

// The longest run of whole words within the first `count` letters that a scan has read.
std::size_t words_within(const Scan& scan, std::size_t count) {
  return *std::prev(std::ranges::upper_bound(scan.cuts, count));
}

Scan scan_from_end(const Code& code, WordView letters, const Limits& limits) {
  return scan(message_automaton(code.mirrored(limits), limits), reversed(letters));
}

}  // namespace

std::string lost_mark(const Alphabet& symbols) {
  std::string mark = "?";
  while (symbols.find(mark)) mark += '?';
  return mark;
}

std::vector<std::string> symbols_of(const Code& code, const Recovery& recovery, const Limits& limits) {
  const Decoder decoder(code, std::nullopt, limits);
  std::vector<std::string> symbols;
  std::size_t done = 0;
  const auto decode_up_to = [&](std::size_t end) {
    const WordView chunk = WordView(recovery.letters).subspan(done, end - done);
    std::ranges::move(decoder.decode(code.channel().spell(chunk)), std::back_inserter(symbols));
    done = end;
  };
  for (const Gap& gap : recovery.gaps) {
    decode_up_to(gap.at);
    symbols.insert(symbols.end(), gap.symbols, lost_mark(code.symbols()));
  }
  decode_up_to(recovery.letters.size());
  return symbols;
}

Recovery decode_backward(const Code& code, WordView letters, const Limits& limits) {
  require_root(code, "backward decoding");
  require_suffix(code, "backward decoding", limits);
  const std::size_t saved = scan_from_end(code, letters, limits).cuts.back();
  Recovery recovery{to_word(letters.last(saved))};
  if (saved < letters.size()) recovery.gaps.push_back({0, letters.size() - saved - 1});
  return recovery;
}

Recovery decode_two_way(const Code& code, WordView letters, const Limits& limits) {
  constexpr std::string_view purpose = "two-way decoding";
  require_root(code, purpose);
  require_prefix(code, purpose, limits);
  require_suffix(code, purpose, limits);
  const Scan forward = scan(message_automaton(code, limits), letters);
  if (forward.cuts.back() == letters.size()) return {to_word(letters)};
  // A lone error lies at or before the place where the forward reading stops, and likewise backward.
  const Scan backward = scan_from_end(code, letters, limits);
  const std::size_t last = letters.size() - 1;
  const std::size_t forward_stop = std::min(forward.stop, last);
  const std::size_t backward_stop = last - std::min(backward.stop, last);
  const std::size_t head = words_within(forward, std::min(forward_stop, backward_stop));
  const std::size_t tail = words_within(backward, last - std::max(forward_stop, backward_stop));
  return {joined(letters.first(head), letters.last(tail)), {{head, forward_stop}}};
}

Recovery decode_resynchronizing(const Code& code, WordView letters, const Limits& limits) {
  require_letters(code, letters);
  const ResynchronizingDecoder decoder = resynchronizing_decoder(code, limits);
  const std::vector<Word> words = codewords_of(code);
  Recovery recovery;
  std::size_t position = 0;
  for (const Letter symbol : decoder.decode(letters)) {
    if (symbol != decoder.skip_mark()) {
      append(recovery.letters, words[symbol]);
      position += words[symbol].size();
      continue;
    }
    if (recovery.gaps.empty() || recovery.gaps.back().at < recovery.letters.size())
      recovery.gaps.push_back({recovery.letters.size(), position});
    position += decoder.skip;
  }
  return recovery;
}

}  // namespace codomata
