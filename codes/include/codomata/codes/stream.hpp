// Encodes and decodes files of any length. Memory is constant wherever the delay is finite.
#pragma once

#include <iosfwd>

#include <codomata/codes/codec.hpp>
#include <codomata/codes/padding.hpp>

namespace codomata {

enum class CodedForm {
  text,    ///< the letters on one line
  raw,     ///< bare bits, padded to a whole byte
  packed,  ///< a frame with the code's fingerprint, exact lengths and checksums
};

struct StreamOptions {
  SymbolForm symbols = SymbolForm::tokens;
  CodedForm form = CodedForm::text;
  Padding padding = Padding::zeros;           ///< of raw streams
  BitOrder bit_order = BitOrder::high_first;  ///< of raw streams
  std::optional<std::uint64_t> count{};       ///< the symbols that decoding must give
  std::optional<DecoderKind> decoder{};
  unsigned threads = 1;  ///< for packed streams of a separable codec
  Limits limits{};
  /// For decoding a capture, as text or raw: the letters before its first codeword, and the state there.
  /// Positions still count from the start of the capture.
  std::uint64_t skip = 0;
  std::optional<StartState> start_state{};
};

struct StreamSummary {
  std::uint64_t symbols = 0;
  std::uint64_t letters = 0;  ///< without padding
  Damage damage{};
};

/// Throws DataError for a message that the code does not allow, after writing what came before it, and
/// after writing a raw stream whose padding makes another message of as many symbols.
StreamSummary encode_stream(const Codec& codec, std::istream& plain, std::ostream& coded,
                            const StreamOptions& options = {});

/// Throws DataError for a stream that does not decode, after writing the symbols before the fault:
/// of a packed stream, only those of verified blocks. Throws InputError if the padding of a raw
/// stream could be read as symbols and there is no count.
StreamSummary decode_stream(const Codec& codec, std::istream& coded, std::ostream& plain,
                            const StreamOptions& options = {});

}  // namespace codomata
