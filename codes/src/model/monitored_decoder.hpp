#pragma once

#include <codomata/core/packing.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

// Writes what `windows` does. A window cannot show every error, so `strict` reads along until it meets the
// first, which counts as damage.
[[nodiscard]] Transcoder monitored_decoder(Transcoder windows, Transcoder strict, const Packing& channel);

}  // namespace codomata
