// Decoders that undo changed letters. None of them undoes an insertion or a deletion.
#pragma once

#include <codomata/codes/robust/recovery.hpp>
#include <codomata/codes/robust/weighted_code.hpp>

namespace codomata {

/// The message of the same length that differs from `letters` in the fewest places, for any code. It is a
/// ViterbiSearch on the decoder, with its cost. Throws DataError if no message has that length.
[[nodiscard]] Recovery decode_viterbi(const Code& code, WordView letters, const Limits& limits = {});

/// The likeliest message of a binary code. Each value is a bit's log-likelihood ratio, ln(P(0) / P(1)), or
/// any fixed multiple of it. Throws InputError for another channel, and DataError for a value that is not
/// finite or is beyond 1e100.
[[nodiscard]] Recovery decode_viterbi_soft(const Code& code, std::span<const double> ratios,
                                           const Limits& limits = {});

/// The same, but it also weighs how probable the symbols are, so the ratios must be to scale.
[[nodiscard]] Recovery decode_viterbi_soft(const WeightedCode& source, std::span<const double> ratios,
                                           const Limits& limits = {});

/// Buttigieg's decoder for alpha-prompt codes, which never looks past the end of a codeword. For each length
/// in turn it takes the nearest word of that length, unless a longer word begins nearer. It undoes t changes
/// in every word if the block and diverging distances are above 2t. Linear in the letters times the table.
/// Throws PropertyError unless the code is a prefix table.
[[nodiscard]] Recovery decode_alpha_prompt(const Code& code, WordView letters, const Limits& limits = {});

}  // namespace codomata
