#pragma once

#include <codomata/codes/optimal/methods.hpp>

namespace codomata {

// Each is defined in the file of its name.
[[nodiscard]] std::vector<BuildMethod> symbol_methods();
[[nodiscard]] std::vector<BuildMethod> phrase_methods();

}  // namespace codomata
