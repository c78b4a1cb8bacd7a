#pragma once

#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/codes/code.hpp>

namespace codomata {

// A decoder that reads any string. It writes a symbol as soon as it is certain. Where the letters that
// it holds begin no message, it skips the first of them and reads the rest again.
struct ResynchronizingDecoder {
  // Deterministic, with every edge and every state final. It writes skip_mark() for each skip.
  Transducer machine;
  // For each state, the letters that it has read and not yet decoded. Those that it is about to skip
  // may stand as a letter beyond the channel's.
  LazySearch<WordView> held;
  // The letters of one skip: the greatest common divisor of the lengths, so a block code skips a block.
  std::size_t skip;

  [[nodiscard]] Letter skip_mark() const { return machine.output_alphabet().size() - 1; }
  // The symbols and skip marks for `letters`. Linear. Precondition: they are the channel's.
  [[nodiscard]] Word decode(WordView letters) const;
};

// For a prefix code it has a state for each proper prefix, and each edge takes time linear in the longest
// word. Throws a PropertyError with the witness unless the code is a table of finite delay.
[[nodiscard]] ResynchronizingDecoder resynchronizing_decoder(const Code& code, const Limits& limits);

}  // namespace codomata
