// Packed streams of a code whose file can be read in two ways.
#pragma once

#include <codomata/codes/stream.hpp>

namespace codomata {

using StreamDecoder = StreamSummary (*)(const Codec&, std::istream&, std::ostream&, const StreamOptions&);

// Runs `decode` with `codec`, or with its other reading if the stream has the fingerprint of that.
StreamSummary decode_as_packed(StreamDecoder decode, const Codec& codec, std::istream& coded,
                               std::ostream& plain, const StreamOptions& options);

}  // namespace codomata
