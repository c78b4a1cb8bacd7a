// Between messages of any length and stages that take whole blocks of bits.
//
// Bytes in blocks of at most 8 bits are filled up with zeros, which make no further byte. In longer
// blocks they are followed by a one and then zeros. Single bits must fill their blocks themselves.
#pragma once

#include <codomata/codes/plain_side.hpp>

namespace codomata {

[[nodiscard]] Transcoder with_block_padding(Transcoder encoder, std::size_t block_bits, SymbolForm form);

// What with_block_padding() does to bytes, as a sequential machine from bits to bits.
[[nodiscard]] Transducer padding_machine(std::size_t block_bits);

// Wrong padding counts as damage, and a length that no message has is an error.
[[nodiscard]] Transcoder without_block_padding(Transcoder decoder, std::size_t block_bits,
                                               const Packing& channel, SymbolForm form);

// Cuts `bits` to `size`, and returns the rest.
[[nodiscard]] BitWriter split_off(BitWriter& bits, std::size_t size);

}  // namespace codomata
