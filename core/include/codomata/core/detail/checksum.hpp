#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace codomata {

/// The 64-bit XXH3 hash. Stored formats depend on its value. Pass one result as the next seed to
/// hash a sequence of chunks.
[[nodiscard]] std::uint64_t checksum(std::span<const std::uint8_t> bytes, std::uint64_t seed = 0);
[[nodiscard]] std::uint64_t checksum(std::string_view text, std::uint64_t seed = 0);

}  // namespace codomata
