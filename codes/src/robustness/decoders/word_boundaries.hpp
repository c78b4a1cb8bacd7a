// Finds the boundaries between the words of a prefix code.
#pragma once

#include <codomata/codes/code.hpp>

namespace codomata {

// The minimal automaton of a code's messages. For a prefix code with a root, its initial state is its
// only final state, and it is there exactly between codewords.
[[nodiscard]] Automaton message_automaton(const Code& code, const Limits& limits);

// How far the message_automaton() of a prefix code with a root reads some letters. Unlike path_reading(),
// it also tells how far it got in letters that it cannot read to their end.
struct Scan {
  std::vector<std::size_t> cuts{0};  // 0, and the end of each codeword
  std::size_t stop = 0;              // the first impossible letter, or the number of letters
};

[[nodiscard]] Scan scan(const Automaton& messages, WordView letters);

// The codewords of a message. Throws DataError if it is none.
[[nodiscard]] std::vector<WordView> split_into_words(const Automaton& messages, WordView letters);

}  // namespace codomata
