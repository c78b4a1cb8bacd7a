// How the labels of AT&T text spell the names of letters.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <codomata/automata/att.hpp>

namespace codomata {

inline constexpr std::string_view att_epsilon = "<eps>";
/// The empty word to lttoolbox and in textbooks, but a letter to foma and HFST.
inline constexpr std::string_view greek_epsilon = "ε";

/// Whether OpenFst, foma or HFST mean the empty word by this field.
[[nodiscard]] bool is_epsilon_field(std::string_view field);
/// Why the field cannot be read as a letter, if it is a wildcard or a flag diacritic.
[[nodiscard]] std::optional<std::string> reason_to_refuse(std::string_view field);
[[nodiscard]] std::string name_in_field(std::string_view field);
/// The inverse of name_in_field(), with no special meaning. Only OpenFst's dialect has escapes for
/// every name; for the others it may throw InputError.
[[nodiscard]] std::string field_for_name(std::string_view name, AttDialect dialect = AttDialect::openfst);

}  // namespace codomata
