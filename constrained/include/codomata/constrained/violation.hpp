// Whether all that a code sends obeys a constraint.
#pragma once

#include <codomata/codes/code.hpp>
#include <codomata/constrained/enumerative_encoder.hpp>

namespace codomata {

/// A message that breaks a constraint.
struct Violation {
  Parse message;
  std::string text;       ///< its channel letters
  std::string forbidden;  ///< the first substring of them that the constraint does not allow
};

/// A message of the fewest symbols that breaks `constraint`, or none if all obey it. Letters are
/// matched by name, and one that the constraint lacks breaks it. Forbidden words that were loaded without
/// an alphabet take the code's, or throw, as in load_constraint_for(). O(m log m) in the product of the
/// code's graph and the constraint's subset automaton.
[[nodiscard]] std::optional<Violation> find_violation(const Code& code, const Constraint& constraint,
                                                      const Limits& limits = {});

/// The same for all paths of the encoder's graph, even those whose number no block has. The symbols
/// of the witness are its letters.
[[nodiscard]] std::optional<Violation> find_violation(const EnumerativeEncoder& encoder,
                                                      const Constraint& constraint,
                                                      const Limits& limits = {});

/// The witness as a sentence, such as "'b a' gives '01 10', which holds '11'".
[[nodiscard]] std::string describe(const Violation& violation);

}  // namespace codomata
