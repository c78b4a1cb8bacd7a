// Integers as users write them, of either sign.
#pragma once

#include <optional>
#include <string_view>

namespace codomata {

/// It holds every std::int64_t and every std::uint64_t.
__extension__ using IntegerValue = __int128;

/// The value of decimal digits with an optional sign, unless it is anything else or has over 30 digits.
[[nodiscard]] std::optional<IntegerValue> to_integer(std::string_view text);

}  // namespace codomata
