// Turns what the command takes as CONSTRAINT into a constraint.
#pragma once

#include <codomata/automata/att.hpp>
#include <codomata/constrained/constraint.hpp>

namespace codomata {

/// Reads one of constraint_forms(), the path of an AT&T file, or several of these joined by "+".
/// Throws InputError for anything else, and for a constraint that allows nothing.
[[nodiscard]] Constraint load_constraint(std::string_view definition, const Limits& limits = {});
/// The same, with options for its AT&T files.
[[nodiscard]] Constraint load_constraint_with(const AttOptions& att, std::string_view definition,
                                              const Limits& limits = {});

struct ConstraintForm {
  std::string_view name;        ///< "rll"
  std::string_view parameters;  ///< "D,K"
  std::string_view summary;
};

[[nodiscard]] std::vector<ConstraintForm> constraint_forms();
/// Whether `definition` starts with the name of a form and a colon, or has such a part after a "+".
[[nodiscard]] bool is_constraint_form(std::string_view definition);

}  // namespace codomata
