#pragma once

#include <codomata/codes/optimal/methods.hpp>

namespace codomata {

[[nodiscard]] std::vector<BuildMethod> robust_methods();

}  // namespace codomata
