// Variable-to-block codes for bits, whose phrases are paths in Pascal's triangle (Salomon,
// "Variable-length Codes for Data Compression", 1.7 and 1.8). Each comes with its tails.
#pragma once

#include <codomata/codes/optimal/phrase_code.hpp>

namespace codomata {

/// The deterministic automaton of the strings of `length` bits with exactly `ones` ones. PathCounts
/// gives their ranks. Throws InputError if there are more ones than bits.
[[nodiscard]] Automaton constant_weight_words(std::uint64_t length, std::uint64_t ones,
                                              const Limits& limits = {});

/// A phrase ends as soon as it has `ones` ones or `length - ones` zeros. Its block is the rank of the one
/// word of constant_weight_words() that it begins. Throws InputError unless 0 < ones < length.
[[nodiscard]] PhraseCode schalkwijk(std::uint64_t length, std::uint64_t ones, const Limits& limits = {});

/// A phrase ends as soon as its a zeros and b ones have (a + b + 1) C(a + b, b) >= `threshold`. Its block
/// is its place in dictionary order. The code needs no probabilities. Throws InputError if threshold < 2.
[[nodiscard]] PhraseCode tjalkens_willems(std::uint64_t threshold, const Limits& limits = {});

/// The greatest threshold that gives at most `words` phrases. Throws InputError if words < 2.
[[nodiscard]] std::uint64_t tjalkens_willems_threshold(std::uint64_t words, const Limits& limits = {});

}  // namespace codomata
