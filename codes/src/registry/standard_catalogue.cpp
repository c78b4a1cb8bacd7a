#include <codomata/codes/att_code.hpp>
#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/integer/family.hpp>

#include "adaptive/families.hpp"
#include "formats/readers.hpp"

namespace codomata {

Catalogue standard_catalogue() {
  Catalogue catalogue;
  for (const IntegerFamily& family : integer_families()) catalogue.add(catalogue_entry(family));
  add_adaptive_codes(catalogue);
  add_built_table_readers(catalogue);
  catalogue.add(read_att_codec);
  return catalogue;
}

}  // namespace codomata
