#include "families.hpp"

namespace codomata {

FamilyWords ranked_words(std::string pattern, unsigned first) {
  return [pattern = std::move(pattern), first](IntegerGraph& graph, ParameterReader& /*none*/) {
    return graph.ranked(pattern) + first;
  };
}

FamilyWords words_by_length(unsigned first, std::string (*header)(std::uint64_t)) {
  return [=](IntegerGraph& graph, ParameterReader& /*none*/) { return graph.by_length(first, header); };
}

ParameterTrials each_of(std::vector<std::string> trials) {
  return [trials = std::move(trials)](const IntegerSource& /*source*/) { return trials; };
}

std::span<const IntegerFamily> integer_families() {
  static const IntegerFamilies all = [] {
    IntegerFamilies families;
    for (const auto group :
         {golomb_families,     exp_golomb_families,  gamma_families,     delta_families,
          omega_families,      stout_families,       zeta_families,      start_stop_families,
          phased_in_families,  digit_group_families, punctured_families, comma_families,
          doubled_families,    fibonacci_families,   semaphore_families, flag_families,
          reversible_families, location_families,    additive_families,  byte_format_families}) {
      std::ranges::move(group(), std::back_inserter(families));
    }
    return families;
  }();
  return all;
}

}  // namespace codomata
