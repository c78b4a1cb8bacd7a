#pragma once

#include <codomata/core/transcoder.hpp>

namespace codomata {

/// A stage from bytes to bytes that writes UTF-8 with no byte-order mark. It takes the encodings of
/// decode_text(), leaves line ends as they are, and holds back at most 64 bytes. It throws DataError
/// for broken UTF-16 or a mix of encodings. Precondition: each chunk starts at a byte boundary.
[[nodiscard]] Transcoder text_decoder();

}  // namespace codomata
