// From a code to its encoder.
#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/core/packing.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

/// A stream encoder from `symbols` to Packing::of_letters(code.channel()). Throws a PropertyError if
/// some message has two encodings, or if the symbols are numbers.
[[nodiscard]] Transcoder stream_encoder(const Code& code, const Packing& symbols, const Limits& limits = {});

/// Encodes whole messages, as text. Threads may share one.
class Encoder {
 public:
  /// Throws as stream_encoder() does.
  explicit Encoder(Code code, const Limits& limits = {});

  /// The channel letters for `symbols`. Throws DataError if the code does not allow them. Linear.
  [[nodiscard]] std::string encode(const std::vector<std::string>& symbols) const;

 private:
  Code code_;
  Transcoder stream_;
};

}  // namespace codomata
