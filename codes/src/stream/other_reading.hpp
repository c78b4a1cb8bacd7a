// Packed streams of a code whose file can be read in two ways.
#pragma once

#include <codomata/codes/stream.hpp>

namespace codomata {

// A second base of such a codec. A packed stream names its code, so it decodes whichever reading packed it.
class OtherReading {
 public:
  virtual ~OtherReading() = default;
  // Null if there is none.
  [[nodiscard]] virtual std::unique_ptr<Codec> other_reading() const = 0;
};

using StreamDecoder = StreamSummary (*)(const Codec&, std::istream&, std::ostream&, const StreamOptions&);

// Runs `decode` with `codec`, or with its other reading if the stream has the fingerprint of that.
StreamSummary decode_as_packed(StreamDecoder decode, const Codec& codec, std::istream& coded,
                               std::ostream& plain, const StreamOptions& options);

}  // namespace codomata
