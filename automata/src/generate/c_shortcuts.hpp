// The `shortcut` of an engine that runs a sequential machine. Each is empty if its tables would be large.
#pragma once

#include <string>

#include <codomata/automata/transducer.hpp>

namespace codomata {

// From bytes to symbols.
[[nodiscard]] std::string symbol_shortcut(const Transducer& decoder, unsigned letter_width);
// From bytes to bytes, in either direction, where letters have these widths.
[[nodiscard]] std::string block_shortcut(const Transducer& machine, unsigned input_width,
                                         unsigned output_width);

}  // namespace codomata
