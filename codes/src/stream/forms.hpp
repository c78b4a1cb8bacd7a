// The coded side in each of its forms. They return the letters and the damage; the caller counts symbols.
#pragma once

#include "chunks.hpp"

namespace codomata {

StreamSummary write_text_form(const Codec& codec, PlainInput& plain, std::ostream& coded,
                              const StreamOptions& options);
StreamSummary write_raw_form(const Codec& codec, PlainInput& plain, std::ostream& coded,
                             const StreamOptions& options);
StreamSummary write_packed_form(const Codec& codec, PlainInput& plain, std::ostream& coded,
                                const StreamOptions& options);

StreamSummary read_text_form(const Codec& codec, std::istream& coded, PlainOutput& plain,
                             const StreamOptions& options);
StreamSummary read_raw_form(const Codec& codec, std::istream& coded, PlainOutput& plain,
                            const StreamOptions& options);
StreamSummary read_packed_form(const Codec& codec, std::istream& coded, PlainOutput& plain,
                               const StreamOptions& options);

// Encodes all of `plain` as one message. It calls `take` whenever `letters` may have grown, even if
// a fault follows.
void encode_message(const Codec& codec, PlainInput& plain, const StreamOptions& options, BitWriter& letters,
                    const std::function<void()>& take);

}  // namespace codomata
