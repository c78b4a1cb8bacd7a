// Prefix codes from the lengths of their words.
#pragma once

#include <array>

#include <codomata/codes/table.hpp>
#include <codomata/core/alphabet.hpp>
#include <codomata/core/limits.hpp>

namespace codomata {

/// The length of each symbol's codeword. As in DEFLATE, 0 means that the symbol has none.
struct CodeLengths {
  Alphabet symbols;
  std::vector<std::uint32_t> lengths;
};

/// The order in which symbols take the first word that is free. Those of one length keep their own order.
enum class CanonicalOrder {
  shortest_first,  ///< DEFLATE, JPEG
  longest_first,   ///< zstd
  as_listed,       ///< Vorbis
};

inline constexpr std::array all_canonical_orders{CanonicalOrder::shortest_first,
                                                 CanonicalOrder::longest_first, CanonicalOrder::as_listed};

/// "shortest-first", "longest-first" or "as-listed".
[[nodiscard]] std::string_view name_of(CanonicalOrder order);

/// Reads rows `SYMBOL LENGTH`. Throws an InputError with the line for a malformed row.
[[nodiscard]] CodeLengths read_lengths(const Text& text);

/// The lengths as JPEG stores them: `counts[i]` words have length i + 1, and `symbols` lists the
/// shortest first. Throws InputError unless the counts add up to the symbols.
[[nodiscard]] CodeLengths lengths_from_counts(Alphabet symbols, std::span<const std::uint32_t> counts);

/// Kraft's construction: symbols are served by length and then in their order, and each takes the
/// first word that is free. Rows are in the order of the symbols. Throws PropertyError if the lengths
/// break Kraft's inequality, and InputError if all are 0. O(n log n) plus the letters.
[[nodiscard]] Table canonical_code(const CodeLengths& lengths, std::size_t radix = 2,
                                   const Limits& limits = {});
/// The same, with the symbols served in any of the orders.
[[nodiscard]] Table first_fit_code(const CodeLengths& lengths, CanonicalOrder order, std::size_t radix = 2,
                                   const Limits& limits = {});

}  // namespace codomata
