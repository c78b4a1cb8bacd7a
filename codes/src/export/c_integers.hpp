#pragma once

#include <codomata/automata/detail/source_text.hpp>
#include <codomata/codes/integer/codec.hpp>

namespace codomata {

// C text for the values of an integer code: their type and range, and the ways to and from their numbers.
[[nodiscard]] Substitutions c_integer_values(const IntegerCodec& codec);
// Of any symbol.
[[nodiscard]] std::uint64_t c_greatest_number(const IntegerCodec& codec);

}  // namespace codomata
