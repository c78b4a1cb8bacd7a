// Letters that stand side by side in a text: channel letters, and symbols as characters.
#pragma once

#include <codomata/core/packing.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

enum class Blanks { ignored, only_at_the_end };

// From UTF-8 to fields. It takes the shortest name that fits. `blanks` says where white space that
// is no name may stand: anywhere, or only as one line end after everything else.
[[nodiscard]] Transcoder spelling_reader(const Alphabet& alphabet, const Packing& packing, Blanks blanks);

// From fields to their names, and `ending` after the last.
[[nodiscard]] Transcoder spelling_writer(const Alphabet& alphabet, const Packing& packing,
                                         std::string_view ending);

// Throws InputError if a letter would not come back from text, as it has white space, a zero byte or a
// byte-order mark.
void require_visible_letters(const Alphabet& channel);

}  // namespace codomata
