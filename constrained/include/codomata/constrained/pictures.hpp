// Pictures of a constraint, and of the steps from it to an encoder.
#pragma once

#include <codomata/automata/dot.hpp>
#include <codomata/constrained/design.hpp>

namespace codomata {

/// The constraint's graph, or the power of it whose edges read `exponent` letters. It costs power().
[[nodiscard]] Picture draw(const Constraint& constraint, std::size_t exponent = 1,
                           const PictureSize& size = {}, const Limits& limits = {});

/// Consecutive rounds of splitting_rounds(), each in a box, where the first has the number
/// `first_number`. A state of weight x is marked "×x". Linear. Throws InputError if there are none.
[[nodiscard]] Picture draw(std::span<const SplittingRound> rounds, std::size_t first_number = 0,
                           const PictureSize& size = {});

/// An edge is labelled with its bits and its codeword.
[[nodiscard]] Picture draw(const FixedRateEncoder& encoder, const PictureSize& size = {});

}  // namespace codomata
