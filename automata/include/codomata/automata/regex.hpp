#pragma once

#include <string_view>

#include <codomata/automata/transducer.hpp>

namespace codomata {

/// The minimal automaton of a regular expression.
///
/// The syntax is `|`, `*`, `+`, `?`, `{N}`, `{N,}`, `{N,M}`, `( )`, `[01]`, `[a-d]`, `[^0]`, `.` for
/// any letter and `\` before a character that is meant as a letter. White space is ignored. Without
/// `alphabet`, it is Alphabet::of_letters_in() the letters that occur. Throws an InputError with
/// the place of a fault. Exponential at worst, as subset_construction() is.
[[nodiscard]] Automaton compile_regex(std::string_view pattern,
                                      const std::optional<Alphabet>& alphabet = std::nullopt,
                                      const Limits& limits = {});

}  // namespace codomata
