// Code trees that grow from the root, always at the cheapest open node.
#pragma once

#include "build/symbols.hpp"

namespace codomata {

// What becomes of the cheapest open node.
enum class Growth : std::uint8_t { branch, leaf };

// Opens the root's children and takes `steps`. The leaves go, in turn, to the symbols of `ranked`.
// Precondition: there is an open node at each step, and a leaf for each symbol.
[[nodiscard]] WordList grow_tree(std::span<const Growth> steps, const LetterCosts& costs,
                                 std::span<const RankedSymbol> ranked, const Limits& limits);

}  // namespace codomata
