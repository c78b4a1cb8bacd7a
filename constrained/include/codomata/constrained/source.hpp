// Sources that do not send every sequence of symbols. See Béal, Berstel, Marcus, Perrin, Reutenauer
// and Siegel, "Variable-Length Codes and Finite Automata", section 12.10.
#pragma once

#include <codomata/automata/att.hpp>
#include <codomata/codes/code.hpp>
#include <codomata/core/text.hpp>

namespace codomata {

/// The messages over `symbols` that a file allows. It is AT&T text, whose states are all final if it
/// names none; or a matrix with a row and a column for each symbol, and 0 where the column's symbol
/// may not follow the row's. Throws InputError for a malformed file or an unknown symbol.
[[nodiscard]] Automaton read_source(const Text& text, const Alphabet& symbols, const Limits& limits = {});

/// `definition` is `forbid:AB,CCA`, with spaces between symbols that are longer than a character;
/// `regex:PATTERN`; or the path of a file for read_source(). In a forbidden word \xHH is one character.
[[nodiscard]] Automaton load_source(std::string_view definition, const Alphabet& symbols,
                                    const Limits& limits = {});
/// The same, with options for an AT&T file.
[[nodiscard]] Automaton load_source_with(const AttOptions& att, std::string_view definition,
                                         const Alphabet& symbols, const Limits& limits = {});

/// How load_source() reads the white space in `definition`, as sentences, if it might mean something else.
[[nodiscard]] std::vector<std::string> source_notes(std::string_view definition, const Alphabet& symbols);

/// The code for just the messages that `source` reads, whose letters are matched by name. It may be
/// uniquely decodable where `code` is not. Linear in the product of the code and the source's minimal
/// automaton. Throws InputError if the code's symbols are not letters, or no message is left.
[[nodiscard]] Code restrict_to_source(const Code& code, const Automaton& source, const Limits& limits = {});

}  // namespace codomata
