// Decoders for damaged messages. Each takes a whole message, and gives the codewords that it can save.
// All take linear time, and throw a PropertyError with the witness if the code does not suit them.
#pragma once

#include <codomata/codes/code.hpp>

namespace codomata {

/// A place where a decoder found damage.
struct Gap {
  std::size_t at;             ///< in the saved letters
  std::size_t position;       ///< where it was noticed, in the received letters
  std::uint64_t symbols = 1;  ///< those lost, or 1 if that is not known
};

struct Recovery {
  Word letters{};  ///< whole codewords, side by side
  std::vector<Gap> gaps{};
  std::uint64_t corrected = 0;  ///< the letters that were changed
};

/// What stands for a lost symbol: "?", with further question marks until no symbol has that name.
[[nodiscard]] std::string lost_mark(const Alphabet& symbols);

/// The symbols of the saved codewords, with the lost_mark() for each that is lost.
[[nodiscard]] std::vector<std::string> symbols_of(const Code& code, const Recovery& recovery,
                                                  const Limits& limits = {});

/// Reads a suffix code from the end, for as long as it can. The beginning may be missing.
[[nodiscard]] Recovery decode_backward(const Code& code, WordView letters, const Limits& limits = {});

/// Reads a bifix code from both ends. If neither reading gets through, it gives up the words between the
/// two places where they stop. If that is due to one flip, insertion or deletion, all that it keeps is
/// right. Damage that leaves a message goes unnoticed.
[[nodiscard]] Recovery decode_two_way(const Code& code, WordView letters, const Limits& limits = {});

/// Decodes a table of finite delay, and takes each word as soon as it is certain. Where the letters that it
/// holds begin no message, it skips one, or as many as divide all the lengths, and reads the rest again. Each
/// run of skipped letters is a gap. To build the decoder takes the table's letters times its longest word.
[[nodiscard]] Recovery decode_resynchronizing(const Code& code, WordView letters, const Limits& limits = {});

}  // namespace codomata
