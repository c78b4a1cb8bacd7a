// Hamming distances within a code (Buttigieg and Farrell). Each is one find_closest_paths().
#pragma once

#include <array>

#include <codomata/codes/code.hpp>

namespace codomata {

struct FreeDistance {
  std::uint64_t distance;
  std::array<Parse, 2> messages;  ///< two shortest ones at that distance

  /// The changed letters in a message that the nearest message always undoes.
  [[nodiscard]] std::uint64_t errors_corrected() const { return distance == 0 ? 0 : (distance - 1) / 2; }
};

/// The least distance between two messages of one length: 0 if the code is not uniquely decodable, and
/// none if no two messages have the same length.
[[nodiscard]] std::optional<FreeDistance> free_distance(const Code& code, const Limits& limits = {});

/// The least distances between two codewords. Each is none if there are no two such words.
struct CodewordDistances {
  std::optional<std::uint64_t> block;       ///< of equal lengths
  std::optional<std::uint64_t> diverging;   ///< of different lengths, with their beginnings aligned
  std::optional<std::uint64_t> converging;  ///< and with their ends aligned

  /// The free distance is at least this: min(block, diverging + converging).
  [[nodiscard]] std::optional<std::uint64_t> bound() const;
};

/// Throws PropertyError if the code has no root.
[[nodiscard]] CodewordDistances codeword_distances(const Code& code, const Limits& limits = {});

}  // namespace codomata
