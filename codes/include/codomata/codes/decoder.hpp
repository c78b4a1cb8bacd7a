// The decoder classes: from a code to the best decoder that it admits.
#pragma once

#include <array>

#include <codomata/codes/code.hpp>
#include <codomata/core/packing.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

enum class DecoderKind {
  prefix,         ///< knows each symbol at the end of its codeword
  sequential,     ///< looks a bounded way ahead
  covering,       ///< looks as far ahead as it must; for any uniquely decodable code
  sliding_block,  ///< needs no state, and carries on past errors; only on request
};

inline constexpr std::array all_decoder_kinds{DecoderKind::prefix, DecoderKind::sequential,
                                              DecoderKind::covering, DecoderKind::sliding_block};

/// "prefix", "sequential", "covering" or "sliding-block".
[[nodiscard]] std::string_view name_of(DecoderKind kind);

/// The first class that serves, or none if the code is not uniquely decodable.
[[nodiscard]] std::optional<DecoderKind> best_decoder(const Code& code, const Limits& limits = {});

/// A stream decoder from Packing::of_letters(code.channel()) to `symbols`. Without `kind` it is the
/// best one, or the covering if a sequential machine would be too large. Throws a PropertyError with
/// the witness if the code admits no decoder, or none of that kind.
[[nodiscard]] Transcoder stream_decoder(const Code& code, const Packing& symbols,
                                        std::optional<DecoderKind> kind = std::nullopt,
                                        const Limits& limits = {});

/// Decodes whole messages, as text. Threads may share one.
class Decoder {
 public:
  /// Throws as stream_decoder() does.
  explicit Decoder(Code code, std::optional<DecoderKind> kind = std::nullopt, const Limits& limits = {});

  /// The symbols of `letters`. Throws InputError for a letter that the channel lacks, and DataError if
  /// the letters are no message or are damaged. Linear.
  [[nodiscard]] std::vector<std::string> decode(std::string_view letters) const;

 private:
  Code code_;
  Packing symbols_;
  Transcoder stream_;
};

}  // namespace codomata
