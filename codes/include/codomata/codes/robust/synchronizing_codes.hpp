// Prefix codes that come back in step after an error, at no cost in length.
#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/codes/weights.hpp>
#include <codomata/core/budget.hpp>

namespace codomata {

/// What each symbol keeps of its codeword.
enum class Preserved {
  lengths,
  letters,  ///< how often it has each letter, and so its cost
};

/// A table with a synchronizing word: `code` itself if it has one. There is one for every complete code whose
/// lengths have no common divisor (Perrin and Schützenberger, "Synchronizing Prefix Codes and Automata and
/// the Road Coloring Problem"). For the lengths of a complete code it is the road_colour() of the decoder.
/// Otherwise it draws codes with a fixed seed until one synchronizes, and may throw BudgetError. Throws
/// PropertyError unless the code is a prefix table, or if it is complete with a common divisor.
[[nodiscard]] Table synchronizing_code(const Code& code, Preserved preserved = Preserved::lengths,
                                       Budget budget = {}, const Limits& limits = {});

/// A binary code with huffman_lengths() that has synchronizing_codewords().
struct SynchronousCode {
  Table table;
  std::vector<std::string> codewords;  ///< those that synchronize, shortest first
  double probability;                  ///< of their symbols together
  bool is_shortest;                    ///< no code with these lengths has a shorter one
};

enum class SynchronousAim {
  probable_codewords,  ///< Ferguson and Rabinowitz, "Self-Synchronizing Huffman Codes"
  shortest_codeword,   ///< Rudner's resynchronizing code
};

/// The best such code of those that the search meets. It fits a code around each word in turn, the shortest
/// first, in exponential time at worst. None is a proof that these lengths admit no such code. Throws
/// BudgetError.
[[nodiscard]] std::optional<SynchronousCode> synchronous_huffman(
    const Weights& weights, SynchronousAim aim = SynchronousAim::probable_codewords, Budget budget = {},
    const Limits& limits = {});

/// The best prefix code in which no word repeats only the last letter, so that it has an
/// extended_synchronizing_codeword(). It lengthens at most one word of a Huffman code, the rarest.
[[nodiscard]] Table huffman_with_marker(const Weights& weights, std::size_t radix = 2,
                                        const Limits& limits = {});

}  // namespace codomata
