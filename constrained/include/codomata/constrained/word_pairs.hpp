// Fixed-rate encoders from variable-length ones. See Béal, Berstel, Marcus, Perrin, Reutenauer and
// Siegel, "Variable-Length Codes and Finite Automata", section 12.9.
#pragma once

#include <codomata/constrained/channel_encoder.hpp>

namespace codomata {

/// The minimal encoder that sends what `words` sends, a constant number of codewords later, after a
/// lead-in that `words` can send too. The edges of each state of `words` must read a complete prefix
/// code of bits, and an edge that reads k blocks must write k codewords; otherwise it throws
/// InputError. The result may have a state for each string of codewords as long as the longest edge.
[[nodiscard]] FixedRateEncoder fixed_rate_encoder(const Transducer& words, Rate rate,
                                                  EncoderMetadata metadata = {}, const Limits& limits = {});

/// fixed_rate_encoder() of the decoder of one prefix code composed with the encoder of another. The
/// symbols of `pairs` are the words of the first, in bits. Without `rate`, it is the ratio of the lengths.
[[nodiscard]] FixedRateEncoder encoder_from_word_pairs(const Table& pairs,
                                                       std::optional<Rate> rate = std::nullopt,
                                                       EncoderMetadata metadata = {},
                                                       const Limits& limits = {});

/// Modified frequency modulation: a clock bit before each data bit, which is 1 only between two zeros.
/// It starts as if after a zero.
[[nodiscard]] FixedRateEncoder mfm_encoder();

/// The encoder of Franaszek's seven word pairs for rll:2,7.
[[nodiscard]] FixedRateEncoder franaszek_encoder();

}  // namespace codomata
