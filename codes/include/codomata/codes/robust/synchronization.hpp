// Strings that bring a decoder back in step, whatever came before them.
#pragma once

#include <array>

#include <codomata/codes/code.hpp>
#include <codomata/core/budget.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

/// Some message holds `before` and then `after`, and every such message has a boundary between them.
struct SynchronizingText {
  std::string before;
  std::string after;
  std::size_t lower_bound;  ///< on the letters of the two together
  bool is_shortest;
};

/// Decoders that have read these two beginnings of messages never come in step on the same letters.
struct OutOfStep {
  std::array<std::string, 2> beginnings;
};

/// A word that leaves the decoder of a prefix code at a boundary from every state that can read it, so
/// `after` is empty. It is synchronize() on the minimal decoder, with its cost. In a code with state the
/// word also settles the state. Throws PropertyError if the code is not prefix.
[[nodiscard]] Outcome<SynchronizingText, OutOfStep> synchronizing_word(const Code& code, Budget budget = {},
                                                                       const Limits& limits = {});

/// The shortest synchronizing pair of any code, or none if it has none. It searches sets of states in
/// both directions, in exponential time at worst. Throws BudgetError.
[[nodiscard]] std::optional<SynchronizingText> find_synchronizing_pair(const Code& code, Budget budget = {},
                                                                       const Limits& limits = {});

/// The symbols whose codewords synchronize in the sense of Ferguson and Rabinowitz: such a word lies in
/// no other but at its end, and where a codeword can end inside it, the rest of it is codewords. Linear in
/// the words times the decoder's states. Throws PropertyError unless code.is_table(), and BudgetError.
[[nodiscard]] std::vector<Letter> synchronizing_codewords(const Code& code, Budget budget = {});

}  // namespace codomata
