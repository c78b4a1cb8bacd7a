#pragma once

#include <codomata/core/limits.hpp>
#include <codomata/core/text.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

/// A stage from bytes to bytes that writes UTF-8 with no byte-order mark. It takes the encodings of
/// decode_text(), leaves line ends as they are, and holds back at most 64 bytes. It throws DataError
/// for broken UTF-16 or a mix of encodings. Precondition: each piece starts at a byte boundary.
[[nodiscard]] Transcoder text_decoder();

/// As read_text(path), which has the default limits. Throws LimitError if the file passes Limit::memory.
[[nodiscard]] Text read_text(const std::string& path, const Limits& limits);

}  // namespace codomata
