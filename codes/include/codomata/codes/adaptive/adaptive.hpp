// Methods that learn from the message, or pack it into machine words. They need no table and are not
// finite machines, so the code() of these codecs throws InputError. Their channel is bits.
#pragma once

#include <codomata/codes/codec.hpp>

namespace codomata {

/// The algorithm of Faller, Gallager and Knuth, on bytes. A byte that is new is sent as the word of an
/// escape leaf and then its 8 bits. Constant memory.
[[nodiscard]] std::unique_ptr<Codec> adaptive_huffman();

/// Dynamic redundancy feedback on bytes (Salomon, "Variable-length Codes for Data Compression", 1.10). A
/// block of `length` bits points to an earlier copy of the byte. The encoder works from the end of the
/// message, so it holds all of it, within Limit::memory. Throws InputError unless 2 <= length <= 16.
[[nodiscard]] std::unique_ptr<Codec> dynamic_feedback(std::uint64_t length = 15);

/// The runs of zeros in a string of bits, each in the Golomb code that suits the runs before it
/// (Salomon 2.23). A byte is eight symbols. Constant memory.
[[nodiscard]] std::unique_ptr<Codec> adaptive_golomb();

/// Packs as many of the integers 1 to 2^28 as fit into each 32-bit word (Anh and Moffat, "Inverted index
/// compression using word-aligned binary codes"). The byte b stands for b + 1. Constant memory.
[[nodiscard]] std::unique_ptr<Codec> simple9();

}  // namespace codomata
