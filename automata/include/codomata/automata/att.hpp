// AT&T text, the format of OpenFst's fstprint and fstcompile, and of foma.
//
// A line is an edge, `SOURCE TARGET INPUT OUTPUT`, or in an acceptor `SOURCE TARGET LABEL`, or else
// a final state. The first line names the initial state. Labels are names, with the escapes of
// a table's fields but no quotes, and `<eps>` is the empty word.
#pragma once

#include <cstdint>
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
};

/// Whether a text is a machine and no table. If its name ends in .att, an edge is enough. Otherwise some line
/// has one field or two begin alike, and the edges lead to states that have lines, one of them final.
[[nodiscard]] bool is_att_text(const Text& text);

/// A transducer if the first edge has more than three fields.
[[nodiscard]] AttForm att_form(const Text& text);

/// The machine of an AT&T text; an acceptor writes nothing. States keep the order of their numbers,
/// without gaps. A side with no symbol table has the letters that occur: numbers by value, then
/// other names in Unicode order. Throws InputError, with the line, for a malformed line or a weight
/// other than 0. Linear, but for sorting.
[[nodiscard]] Transducer read_att(const Text& text, const AttOptions& options = {},
                                  const Limits& limits = {});

struct NumberedMachine {
  Transducer machine;
  StateMap<std::uint32_t> numbers;  ///< what the text calls each state
};

/// read_att(), for callers that speak of states to the text's author.
[[nodiscard]] NumberedMachine read_numbered_att(const Text& text, const AttOptions& options = {},
                                                const Limits& limits = {});

/// Writes the machine as fstcompile reads it. States keep their numbers; further states spell out
/// words and final outputs, and join several initial states. The acceptor form has only the input.
/// Throws InputError for addends, and for a letter that a symbol table lacks. Linear.
void write_att(std::ostream& out, const Transducer& machine, const AttOptions& options = {});

}  // namespace codomata
