#pragma once

#include <codomata/codes/catalogue.hpp>

namespace codomata {

// Adds the readers for tables of phrases and of redundancy feedback.
void add_built_table_readers(Catalogue& catalogue);

}  // namespace codomata
