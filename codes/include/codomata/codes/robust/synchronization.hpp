// Strings that bring a decoder back in step, whatever came before them.
#pragma once

#include <array>

#include <codomata/codes/code.hpp>
#include <codomata/core/budget.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

/// A synchronizing word of a code, in its channel's letters.
struct SynchronizingText {
  std::string text;
  std::size_t lower_bound;  ///< no word with fewer letters synchronizes
  bool is_shortest;
};

/// Decoders that have read these two beginnings of messages never come in step on the same letters.
struct OutOfStep {
  std::array<std::string, 2> beginnings;
};

/// The witness as a sentence.
[[nodiscard]] std::string describe(const OutOfStep& witness);

/// A word that leaves the decoder of a prefix code at a boundary from every state that can read it, and one
/// can. It is synchronize() on the minimal decoder, with its cost. In a code with state the word also
/// settles the state. Throws PropertyError if the code is not prefix.
[[nodiscard]] Outcome<SynchronizingText, OutOfStep> synchronizing_word(const Code& code, Budget budget = {},
                                                                       const Limits& limits = {});

/// Some message contains `before` and then `after`, and every such message has a boundary between them.
struct SynchronizingPair {
  std::string before;
  std::string after;
};

/// The shortest synchronizing pair of any code, or none if it has none. It searches sets of states in
/// both directions, in exponential time at worst. Throws BudgetError.
[[nodiscard]] std::optional<SynchronizingPair> find_synchronizing_pair(const Code& code, Budget budget = {},
                                                                       const Limits& limits = {});

/// The symbols, in their order, whose codewords synchronize in the sense of Ferguson and Rabinowitz: such a
/// word lies in no other but at its end, and where a codeword can end inside it, the rest of it is codewords.
/// About linear in the letters, and quadratic at worst. Throws PropertyError unless the code is a prefix
/// table, and BudgetError.
[[nodiscard]] std::vector<Letter> synchronizing_codewords(const Code& code, Budget budget = {},
                                                          const Limits& limits = {});

}  // namespace codomata
