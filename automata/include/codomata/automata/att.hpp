// AT&T text, the format of OpenFst's fstprint and fstcompile, and of foma, HFST and lttoolbox.
//
// A line is an edge, `SOURCE TARGET INPUT OUTPUT`, or in an acceptor `SOURCE TARGET LABEL`, or else
// a final state. The first line names the initial state. Labels are names, with the escapes of
// a table's fields but no quotes, and `<eps>` is the empty word. A line `--` separates two machines.
#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <map>
#include <optional>
#include <string>

#include <codomata/automata/transducer.hpp>
#include <codomata/core/limits.hpp>
#include <codomata/core/text.hpp>

namespace codomata {

/// OpenFst's names for label numbers. Number 0 is the empty word, whatever its name.
using SymbolTable = std::map<std::uint64_t, std::string>;

/// Reads lines `NAME NUMBER`. Throws InputError, with the line, if either is missing or repeated.
[[nodiscard]] SymbolTable read_symbol_table(const Text& text);
/// `<eps>` as 0, and the letters from 1.
[[nodiscard]] SymbolTable symbol_table(const Alphabet& alphabet);
void write_symbol_table(std::ostream& out, const SymbolTable& table);

enum class AttForm { acceptor, transducer };

/// Whose spelling to write. Reading takes them all.
enum class AttDialect {
  openfst,  ///< `<eps>`, `\x20`, and three columns for an acceptor
  foma,     ///< `@0@`, a space as itself, and always four columns; lttoolbox reads it too
  hfst,     ///< the same, with `@_SPACE_@` and `@_TAB_@`
};

struct AttOptions {
  /// Without it, att_form() decides on reading, and Transducer::is_automaton() on writing.
  std::optional<AttForm> form = std::nullopt;
  /// On reading, a table gives the alphabet of its side, and any other label is an error.
  std::optional<SymbolTable> input_symbols = std::nullopt;
  std::optional<SymbolTable> output_symbols = std::nullopt;
  /// Labels are numbers and 0 is the empty word, as when fstprint has no tables.
  bool has_numeric_labels = false;
  /// On reading a side with no table, letters are in the order in which they first occur.
  bool keeps_label_order = false;
  /// On writing. Those of foma and HFST have names for labels, whatever the tables and has_numeric_labels.
  AttDialect dialect = AttDialect::openfst;
  /// On reading, a label is a word of characters, and not one letter.
  bool has_word_labels = false;
  /// Which to read, from 1. A text of several machines is refused without it.
  std::optional<std::uint64_t> machine = std::nullopt;
  /// On reading, drops the weights, and with them the edges that weigh Infinity.
  bool ignores_weights = false;
  /// On reading, one more label for the empty word. With any but "ε", that is a letter.
  std::optional<std::string> epsilon = std::nullopt;
  /// On reading, it gets a sentence for each assumption about a text that has two plausible readings.
  std::function<void(const std::string&)> on_note = nullptr;
};

/// Whether a text is a machine and no table. If its name ends in .att, an edge is enough. Otherwise some line
/// can be no row of a table, and the edges lead to states that have lines, one of them final.
[[nodiscard]] bool is_att_text(const Text& text);

/// Of the first machine: a transducer if its first edge has a fourth field, unless the fourth fields
/// look like weights. Linear.
[[nodiscard]] AttForm att_form(const Text& text);

/// The machine of an AT&T text; an acceptor writes nothing. States keep the order of their numbers,
/// without gaps. A side with no symbol table has the letters that occur: numbers by value, then
/// other names in Unicode order. Throws InputError, with the line, for a malformed line, a weight
/// other than 0, a wildcard or a flag diacritic. Linear, but for sorting.
[[nodiscard]] Transducer read_att(const Text& text, const AttOptions& options = {},
                                  const Limits& limits = {});

struct NumberedMachine {
  Transducer machine;
  StateMap<std::uint32_t> numbers;  ///< what the text calls each state
};

/// read_att(), for callers that speak of states to the text's author.
[[nodiscard]] NumberedMachine read_numbered_att(const Text& text, const AttOptions& options = {},
                                                const Limits& limits = {});

/// Writes the machine with 0 as its initial state: a single one exchanges its number with state 0, and
/// several are joined by a new one, which moves all numbers up. Further states spell out words and
/// final outputs. The acceptor form has only the input. Throws InputError for addends, and for a
/// letter that a symbol table lacks or the dialect cannot spell. Linear.
void write_att(std::ostream& out, const Transducer& machine, const AttOptions& options = {});

/// Alphabet::parse(), or where that fails, labels with spaces between them, as in `x \x20`.
[[nodiscard]] Word parse_att_word(const Alphabet& alphabet, std::string_view text);
/// Alphabet::spell(), but where spaces separate the letters, white space inside a name is escaped.
[[nodiscard]] std::string spell_att_word(const Alphabet& alphabet, WordView word);

}  // namespace codomata
