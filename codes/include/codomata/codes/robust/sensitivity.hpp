// The sensitivity factors of Fraenkel and Klein, "Robust Universal Complete Codes for Transmission and
// Compression". Each is a number of codewords lost to one error at a random letter. None means unbounded.
#pragma once

#include <codomata/codes/robust/error_spread.hpp>

namespace codomata {

/// SF: the most that a flip, an insertion or a deletion at the letter can lose, in any message, with
/// decode_resynchronizing(). With `only` flips it is SF''. A symbol survives if it is decoded from letters
/// that overlap its own. It is a longest path in the graph of what can follow an error, which has about n^2
/// edges for n words. Throws as decode_resynchronizing() does, and BudgetError.
[[nodiscard]] std::optional<double> sensitivity(const WeightedCode& source,
                                                std::optional<ErrorKind> only = std::nullopt,
                                                Budget budget = {}, const Limits& limits = {});

/// SF': 1 for a flip that gives a codeword of the same length, and otherwise the expected wait for one of
/// the synchronizing_codewords(), whose cost and exceptions it has.
[[nodiscard]] std::optional<double> synchronous_sensitivity(const WeightedCode& source, Budget budget = {},
                                                            const Limits& limits = {});

struct BlockEstimate {
  double average_length;    ///< with the letters that fill the blocks
  double flip_sensitivity;  ///< SF''
};

/// The paper's estimates (section 2.3) for a prefix code in blocks of `size` letters, as encode_blocks()
/// sends it. Throws InputError if a codeword is longer than a block.
[[nodiscard]] BlockEstimate estimate_for_blocks(const WeightedCode& source, std::size_t size);

}  // namespace codomata
