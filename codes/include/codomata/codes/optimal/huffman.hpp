// Prefix codes of least average length (Huffman, "A method for the construction of minimum-redundancy
// codes"; Larmore and Hirschberg, "A fast algorithm for optimal length-limited Huffman codes").
#pragma once

#include <codomata/codes/optimal/canonical.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

struct HuffmanOptions {
  std::size_t radix = 2;
  std::optional<std::uint64_t> max_length{};
};

/// The lengths of an optimal prefix code. Unless `max_length` binds, it has the least variance and the
/// shortest longest word of all optimal codes. Of two symbols with equal weights the earlier never has
/// the longer word. Weight 0 gets a word too, and a lone symbol gets one letter. Throws InputError if
/// `max_length` leaves too few words. O(n log n), plus O(n max_length) if that binds.
[[nodiscard]] std::vector<std::uint32_t> huffman_lengths(std::span<const std::uint64_t> weights,
                                                         const HuffmanOptions& options = {});

/// The canonical_code() with huffman_lengths().
[[nodiscard]] Table huffman(const Weights& weights, const HuffmanOptions& options = {},
                            const Limits& limits = {});

}  // namespace codomata
