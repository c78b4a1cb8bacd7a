// Block codes in which a fixed prefix marks the start of every word (Gilbert, "Synchronization of
// binary messages"; Béal et al., "Variable-Length Codes and Finite Automata", Exercise 12.6.5).
#pragma once

#include <codomata/automata/transducer.hpp>
#include <codomata/codes/table.hpp>

namespace codomata {

/// The deterministic automaton of the words u that start with `prefix`, such that u followed by `prefix`
/// contains it only at both ends. Quadratic in the prefix. Throws InputError if the prefix is empty.
[[nodiscard]] Automaton prefix_synchronized_words(WordView prefix, const Alphabet& channel,
                                                  const Limits& limits = {});

struct PrefixSynchronizedOptions {
  std::size_t radix = 2;
  std::optional<std::string> prefix{};    ///< by default the one of the form 1...10 that allows most words
  std::optional<std::uint64_t> length{};  ///< by default the least that allows enough words
};

struct PrefixSynchronizedCode {
  std::string prefix;
  Table table;
};

/// The first words that the options allow, one for each symbol. Throws InputError if there are too few.
[[nodiscard]] PrefixSynchronizedCode prefix_synchronized(const Alphabet& symbols,
                                                         const PrefixSynchronizedOptions& options = {},
                                                         const Limits& limits = {});

/// All words that the options allow, for the symbols 0, 1, 2 and so on. Throws InputError if they give no
/// length, or allow no word.
[[nodiscard]] PrefixSynchronizedCode prefix_synchronized(const PrefixSynchronizedOptions& options,
                                                         const Limits& limits = {});

}  // namespace codomata
