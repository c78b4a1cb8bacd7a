#pragma once

#include <codomata/codes/catalogue.hpp>

namespace codomata {

// Adds the codecs of adaptive.hpp by name.
void add_adaptive_codes(Catalogue& catalogue);

}  // namespace codomata
