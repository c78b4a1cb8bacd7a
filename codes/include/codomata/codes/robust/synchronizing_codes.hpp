// Prefix codes that come back in step after an error, at no cost in length.
#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/codes/weights.hpp>
#include <codomata/core/budget.hpp>

namespace codomata {

/// A table with a synchronizing word in which each symbol keeps the length of its codeword: `code` itself
/// if it has one, and otherwise the road_colour() of its decoder. An incomplete code is drawn afresh as
/// below. Throws PropertyError unless the code is a prefix table, or if it is complete and its lengths have
/// a common divisor. Throws BudgetError.
[[nodiscard]] Table synchronizing_code(const Code& code, Budget budget = {}, const Limits& limits = {});

/// The same, but each codeword also keeps how often it has each letter, and so its cost. There is one for
/// every complete code without a common divisor (Perrin and Schützenberger, "Synchronizing Prefix Codes and
/// Automata and the Road Coloring Problem"). It draws such codes with a fixed seed until one synchronizes.
[[nodiscard]] Table synchronizing_code_with_same_letters(const Code& code, Budget budget = {},
                                                         const Limits& limits = {});

/// A binary code with huffman_lengths() that has synchronizing_codewords().
struct SynchronousCode {
  Table table;
  std::vector<std::string> codewords;  ///< those that synchronize, shortest first
  double probability;                  ///< of their symbols together
  bool is_shortest;                    ///< no code with these lengths has a shorter one
};

/// The code whose synchronizing codeword is shortest, as in Rudner's "Construction of Minimum-Redundancy
/// Codes with an Optimum Synchronizing Property". It tries each word in turn, in exponential time at worst.
/// None is a proof that these lengths admit no such code. Throws BudgetError.
[[nodiscard]] std::optional<SynchronousCode> resynchronizing_huffman(const Weights& weights,
                                                                     Budget budget = {});

/// The same search goes on to longer words, and gives the code whose synchronizing codewords are most
/// probable of those that it met (Ferguson and Rabinowitz, "Self-Synchronizing Huffman Codes").
[[nodiscard]] std::optional<SynchronousCode> synchronous_huffman(const Weights& weights, Budget budget = {});

/// The best prefix code in which no word repeats only the last letter, so that it has an
/// extended_synchronizing_codeword(). It lengthens at most one word of a Huffman code, the rarest.
[[nodiscard]] Table huffman_with_marker(const Weights& weights, std::size_t radix = 2,
                                        const Limits& limits = {});

}  // namespace codomata
