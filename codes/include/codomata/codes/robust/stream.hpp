// The frames and the decoders for damaged messages, on files. Channel data is text, since padding could
// not be told from damage. A message is held in memory, within Limit::memory.
#pragma once

#include <array>

#include <codomata/codes/robust/recovery.hpp>
#include <codomata/codes/stream.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

/// One of the ways of frames.hpp to send a message.
struct Framing {
  enum class Kind { girod, blocks, markers };

  Kind kind;
  std::uint64_t size = 0;  ///< the letters of a block, or the symbols between markers

  /// Reads `girod`, `blocks:LETTERS` or `markers:SYMBOLS`. Throws InputError.
  [[nodiscard]] static Framing parse(std::string_view text);
};

enum class RobustDecoder { backward, two_way, resynchronizing, viterbi, viterbi_soft, alpha_prompt };

inline constexpr std::array all_robust_decoders{RobustDecoder::backward,        RobustDecoder::two_way,
                                                RobustDecoder::resynchronizing, RobustDecoder::viterbi,
                                                RobustDecoder::viterbi_soft,    RobustDecoder::alpha_prompt};

/// Its name with hyphens, such as "two-way".
[[nodiscard]] std::string_view name_of(RobustDecoder decoder);

struct RecoveryOptions {
  /// At least one of these two. A frame has its own decoder, though Girod's may run backward.
  std::optional<RobustDecoder> decoder{};
  std::optional<Framing> framing{};
  std::optional<Weights> weights{};  ///< for viterbi_soft, which reads numbers in place of letters
};

/// As encode_stream(), but in a frame, and it writes nothing if it throws.
StreamSummary encode_framed(const Codec& codec, std::istream& plain, std::ostream& coded, Framing framing,
                            const StreamOptions& options = {});

/// Writes the symbols that it can save, and the lost_mark() for each that is lost. Given `options.count`, a
/// lone gap takes as many marks as make up that count; any other wrong count is a DataError. Throws
/// InputError for options that do not go together.
Recovery recover_stream(const Codec& codec, std::istream& coded, std::ostream& plain,
                        const RecoveryOptions& how, const StreamOptions& options = {});

}  // namespace codomata
