#include "families.hpp"

namespace codomata {

std::span<const IntegerFamily> integer_families() {
  static const IntegerFamilies all = [] {
    IntegerFamilies families;
    for (const auto group :
         {golomb_families,    exp_golomb_families,    gamma_families,      delta_families,
          omega_families,     stout_families,         zeta_families,       start_stop_families,
          phased_in_families, digit_group_families,   punctured_families,  comma_families,
          doubled_families,   fibonacci_families,     apostolico_families, semaphore_families,
          wang_families,      yamamoto_flag_families, reversible_families, location_families,
          goldbach_families,  additive_families,      byte_format_families}) {
      std::ranges::move(group(), std::back_inserter(families));
    }
    return families;
  }();
  return all;
}

}  // namespace codomata
