#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

// Decodes to bits, and stops at the first error. A small code is determinized and run by table. A large
// one would need a state for each block that is still pending, so it runs through the covering of
// the graph whose letters are whole codewords.
// Precondition: `code` is that of a FixedRateEncoder with finite look-ahead, and `block_bits` is its p.
[[nodiscard]] Transcoder strict_decoder(const Code& code, std::size_t block_bits, const Limits& limits);

}  // namespace codomata
