// Finds the boundaries between the words of a prefix code.
#pragma once

#include <codomata/codes/code.hpp>

namespace codomata {

// The minimal automaton of a code's messages. For a prefix code with a root, its initial state is its
// only final state, and it is there exactly between codewords.
[[nodiscard]] Automaton message_automaton(const Code& code, const Limits& limits);

// Follows letters through a prefix code with a root.
class WordScanner {
 public:
  enum class Step { inside, word_ends, impossible };

  WordScanner(const Code& code, const Limits& limits);

  // After an impossible letter it starts again between codewords.
  Step read(Letter letter);
  void restart() { state_ = automaton_.initial_states()[0]; }

 private:
  Automaton automaton_;
  StateId state_;
};

struct Scan {
  std::vector<std::size_t> cuts{0};  // 0, and the end of each codeword
  std::size_t stop = 0;              // the first impossible letter, or the number of letters
};

// Reads codewords from the start of `letters` for as long as it can.
[[nodiscard]] Scan scan(WordScanner scanner, WordView letters);

// The codewords of a message. Throws DataError if it is none.
[[nodiscard]] std::vector<WordView> split_into_words(const WordScanner& scanner, WordView letters);

}  // namespace codomata
