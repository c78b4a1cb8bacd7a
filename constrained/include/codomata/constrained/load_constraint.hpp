// Constraints from their definitions, such as "rll:2,7" or the path of a file.
#pragma once

#include <codomata/automata/att.hpp>
#include <codomata/constrained/constraint.hpp>

namespace codomata {

/// Reads one of constraint_forms(), the path of an AT&T file, or several of these joined by "+". In any
/// of them \xHH is one letter. Forbidden words alone get the alphabet that they suggest, and notes() says
/// which. Throws InputError for anything else, for a character that seems not to be meant as a letter,
/// and for a constraint that allows nothing.
[[nodiscard]] Constraint load_constraint(std::string_view definition, const Limits& limits = {});
/// The same, with options for its AT&T files, whose notes become the constraint's.
[[nodiscard]] Constraint load_constraint_with(const AttOptions& att, std::string_view definition,
                                              const Limits& limits = {});

/// The same for a code that sends the letters of `channel`: forbidden words alone take those, and one
/// with a letter that is foreign to them is an InputError.
[[nodiscard]] Constraint load_constraint_for(const Alphabet& channel, std::string_view definition,
                                             const AttOptions& att = {}, const Limits& limits = {});

struct ConstraintForm {
  std::string_view name;        ///< "rll"
  std::string_view parameters;  ///< "D,K"
  std::string_view summary;
};

[[nodiscard]] std::vector<ConstraintForm> constraint_forms();
/// Whether `definition` starts with the name of a form and a colon, or has such a part after a "+".
[[nodiscard]] bool is_constraint_form(std::string_view definition);

}  // namespace codomata
