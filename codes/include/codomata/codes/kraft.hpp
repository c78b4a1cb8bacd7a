#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/core/exact.hpp>

namespace codomata {

/// The sum of radix^-length over the codewords, or none if it diverges. It takes one exact operation
/// for each edge, and a cubic number in the size of any set of states that loop among themselves.
/// Throws PropertyError if the code has no root.
[[nodiscard]] std::optional<Rational> kraft_sum(const Code& code, const Limits& limits = {});

}  // namespace codomata
