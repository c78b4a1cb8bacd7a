#include <codomata/codes/catalogue.hpp>

namespace codomata {

Catalogue standard_catalogue() {
  Catalogue catalogue;
  return catalogue;
}

}  // namespace codomata
