// Ways to send the words of a prefix code so that damage stays within bounds. Each encoder takes the
// letters of a whole message and throws DataError if they are none. All take linear time, and throw a
// PropertyError with the witness if the code does not suit them.
#pragma once

#include <codomata/codes/robust/recovery.hpp>

namespace codomata {

enum class ReadFrom { start, end };

/// Girod, "Bidirectionally Decodable Streams of Prefix Code-Words": the message plus its mirrored words,
/// which lag by the length of the table's longest word. It is that much longer, and decodes from either end.
[[nodiscard]] Word encode_girod(const Code& code, WordView letters, const Limits& limits = {});
/// Damage nearly always shows in a gap, but only at the far end: the words between are then wrong.
[[nodiscard]] Recovery decode_girod(const Code& code, WordView letters, ReadFrom from = ReadFrom::start,
                                    const Limits& limits = {});

/// Fraenkel and Klein, section 2.3: each block of `size` letters starts with a codeword. A word that does
/// not fit fills its block and is sent again, so a flip spoils at most one block. Throws InputError for a
/// word longer than a block.
[[nodiscard]] Word encode_blocks(const Code& code, WordView letters, std::size_t size,
                                 const Limits& limits = {});
/// A filling that differs from the start of the next block gives a gap of no symbols.
[[nodiscard]] Recovery decode_blocks(const Code& code, WordView letters, std::size_t size,
                                     const Limits& limits = {});

/// Lam and Kulkarni's marker, which no message contains: a run of one letter that is longer than any in a
/// message, and then another letter. The table must leave room, as huffman_with_marker() does.
[[nodiscard]] Word extended_synchronizing_codeword(const Code& code);
/// Puts that marker between groups of `group` symbols.
[[nodiscard]] Word encode_markers(const Code& code, WordView letters, std::size_t group,
                                  const Limits& limits = {});
/// A group that does not decode to its number of symbols is lost whole, so later symbols keep their places.
/// Where a marker is hit or forged, the groups lost are estimated from the words around it.
[[nodiscard]] Recovery decode_markers(const Code& code, WordView letters, std::size_t group,
                                      const Limits& limits = {});

}  // namespace codomata
