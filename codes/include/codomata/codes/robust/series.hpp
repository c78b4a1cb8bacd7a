// The generating series of a code: the sum of z^length over its codewords.
#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/core/exact.hpp>

namespace codomata {

/// The coefficients of 1, z, z^2 and so on. The last is not 0.
using Polynomial = std::vector<BigInteger>;

/// A fraction in lowest terms. The denominator's constant term is 1.
struct RationalSeries {
  Polynomial numerator;
  Polynomial denominator;
};

/// It counts the codewords of each length up to three times the number of states, and finds their
/// recurrence by the method of Berlekamp and Massey. Throws PropertyError if the code has no root.
[[nodiscard]] RationalSeries generating_series(const Code& code, const Limits& limits = {});

/// Such as "z^2 / (1 - z - z^2)".
[[nodiscard]] std::string describe(const RationalSeries& series);

/// The average length of a codeword, where one of l letters has a weight of radix^-l. None if those weights
/// have no finite sum. It costs generating_series() and kraft_sum(), and throws as they do.
[[nodiscard]] std::optional<Rational> natural_average_length(const Code& code, const Limits& limits = {});

/// The degree of a maximal bifix code, which is its average length on uniformly random letters. None if
/// the code is not bifix or not maximal. Throws as generating_series() does.
[[nodiscard]] std::optional<std::uint64_t> bifix_degree(const Code& code, const Limits& limits = {});

}  // namespace codomata
