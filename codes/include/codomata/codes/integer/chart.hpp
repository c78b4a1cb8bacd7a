// Pictures of length against n.
#pragma once

#include <iosfwd>

#include <codomata/codes/integer/integer_code.hpp>
#include <codomata/codes/integer/source.hpp>

namespace codomata {

inline constexpr std::size_t most_charted_codes = 8;

/// Writes SVG. The axis of n is logarithmic, from 1 to `greatest` or the next power of two. A line that
/// climbs far above the others leaves the chart. Throws InputError unless there are 1 to
/// most_charted_codes codes.
void write_length_chart(std::ostream& out, std::span<const IntegerCode> codes, std::uint64_t greatest);

/// The same, as far as 999 in 1000 of the source's values reach once they are mapped as compare() does.
void write_length_chart(std::ostream& out, std::span<const IntegerCode> codes, const IntegerSource& source,
                        IntegerOptions options = {});

}  // namespace codomata
