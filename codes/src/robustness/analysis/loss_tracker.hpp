// Follows a sender and a resynchronizing_decoder() together, and counts the symbols that go missing.
#pragma once

#include <codomata/codes/robust/error_spread.hpp>

#include "robustness/decoders/resynchronizing_decoder.hpp"

namespace codomata {

// When a decoded symbol counts as the symbol that was sent.
enum class Match {
  in_place,     // it starts at the same letter
  overlapping,  // they share a letter, so a run of one symbol survives a shift
};

// All that matters of the past: the decoder's state, and then the symbol, start and end of each sent word
// that may yet be decoded. Places count from the first letter that the decoder holds.
using Situation = Word;

class LossTracker {
 public:
  LossTracker(const WeightedCode& source, Match match, const Limits& limits);

  [[nodiscard]] const WeightedCode& source() const { return source_; }
  [[nodiscard]] const ResynchronizingDecoder& decoder() const { return decoder_; }
  // The symbols that are ever sent.
  [[nodiscard]] const Word& symbols() const { return symbols_; }

  [[nodiscard]] static Situation start() { return {0}; }
  // Sends `symbol`, of which `letters` arrive. Returns how many symbols are lost for certain by that.
  std::uint32_t send(Situation& situation, Letter symbol, WordView letters);

 private:
  struct OpenWord {
    Letter symbol;
    std::size_t start;
    std::size_t end;
  };

  [[nodiscard]] bool may_be_decoded(const OpenWord& word, WordView held, std::size_t first_held) const;

  const WeightedCode& source_;
  Match match_;
  ResynchronizingDecoder decoder_;
  Word symbols_;
  std::vector<OpenWord> open_;
};

// Every word that one error of a kind at `place` can make of `word`. An insertion follows that place.
[[nodiscard]] std::vector<Word> damaged_forms(WordView word, std::size_t place, ErrorKind kind, Letter radix);

}  // namespace codomata
