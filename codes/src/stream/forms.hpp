// Channel data in each of its forms. They return the letters and the damage; the caller counts symbols.
#pragma once

#include "chunks.hpp"

namespace codomata {

using FormWriter = StreamSummary(const Codec&, FieldInput& user, std::ostream& channel, const StreamOptions&);
using FormReader = StreamSummary(const Codec&, std::istream& channel, FieldOutput& user,
                                 const StreamOptions&);

FormWriter write_text_form, write_raw_form, write_packed_form;
FormReader read_text_form, read_raw_form, read_packed_form;

// Encodes all of `user` as one message. It calls `take` whenever `letters` may have grown, even if
// a fault follows.
void encode_message(const Codec& codec, FieldInput& user, const StreamOptions& options, BitWriter& letters,
                    const std::function<void()>& take);

}  // namespace codomata
