// Gives the words of a fixed code to the symbols of a source.
#pragma once

#include <codomata/codes/codec.hpp>
#include <codomata/codes/weights.hpp>

namespace codomata {

/// The table that gives `words`, in their order, to the symbols from the most frequent down. Rows are in the
/// order of the symbols. Throws InputError if there are too few words. O(n log n).
[[nodiscard]] Table assign_by_rank(const Weights& weights, std::span<const std::string> words);

/// The same for the shortest words of a table, or the first words of another code, such as `fibonacci` or
/// `semaphore:110`, shortest first.
[[nodiscard]] Table assign_by_rank(const Weights& weights, const Codec& codec, const Limits& limits = {});

}  // namespace codomata
