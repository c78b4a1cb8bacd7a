// The built-in families, one function for each file, and the parts that several share.
#pragma once

#include <codomata/codes/integer/family.hpp>

namespace codomata {

using IntegerFamilies = std::vector<IntegerFamily>;

[[nodiscard]] IntegerFamilies golomb_families();
[[nodiscard]] IntegerFamilies exp_golomb_families();
[[nodiscard]] IntegerFamilies gamma_families();
[[nodiscard]] IntegerFamilies delta_families();
[[nodiscard]] IntegerFamilies omega_families();
[[nodiscard]] IntegerFamilies stout_families();
[[nodiscard]] IntegerFamilies zeta_families();
[[nodiscard]] IntegerFamilies start_stop_families();
[[nodiscard]] IntegerFamilies phased_in_families();
[[nodiscard]] IntegerFamilies digit_group_families();
[[nodiscard]] IntegerFamilies punctured_families();
[[nodiscard]] IntegerFamilies comma_families();
[[nodiscard]] IntegerFamilies doubled_families();
[[nodiscard]] IntegerFamilies fibonacci_families();
[[nodiscard]] IntegerFamilies semaphore_families();
[[nodiscard]] IntegerFamilies flag_families();
[[nodiscard]] IntegerFamilies reversible_families();
[[nodiscard]] IntegerFamilies location_families();
[[nodiscard]] IntegerFamilies additive_families();
[[nodiscard]] IntegerFamilies byte_format_families();

enum class Groups { fewest, padded };
// Bytes of 7 digits, the lowest first, each after a 1 if more follow. With a sign, that bit stands for the
// digit 0 and is the last byte's first digit, and the value is twice the digits'.
[[nodiscard]] Subcode low_groups_first(IntegerGraph& graph, Groups groups,
                                       std::optional<Bit> sign = std::nullopt);

using FamilyWords = decltype(IntegerFamily::words);

// The words of a family without parameters that is one call of IntegerGraph::ranked(), numbered from `first`,
[[nodiscard]] FamilyWords ranked_words(std::string pattern, unsigned first);
// or of IntegerGraph::by_length().
[[nodiscard]] FamilyWords words_by_length(unsigned first, std::string (*header)(std::uint64_t));

// The same trials for every source.
[[nodiscard]] ParameterTrials each_of(std::vector<std::string> trials);

// Elias's gamma word. Precondition: value > 0.
[[nodiscard]] std::string gamma_word(std::uint64_t value);

// A regular expression, in brackets, for the other strings of the length of `block`.
[[nodiscard]] std::string any_block_but(const std::string& block);

}  // namespace codomata
