// A code is circular if a message that is written around a circle still has only one parse.
#pragma once

#include <codomata/codes/code.hpp>

namespace codomata {

/// Both `first` followed by `second`, and `second` followed by `first`, are messages, but neither is by
/// itself.
struct Rotation {
  std::string first;
  std::string second;
};

/// None if the code is circular. Linear in the pair graph. Throws PropertyError if the code has no
/// root or is not uniquely decodable.
[[nodiscard]] std::optional<Rotation> find_rotation(const Code& code, const Limits& limits = {});

}  // namespace codomata
