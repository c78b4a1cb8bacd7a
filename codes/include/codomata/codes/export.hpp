// Codes for other tools. write_c() and write_verilog() take it from here.
#pragma once

#include <codomata/automata/generate/c.hpp>
#include <codomata/automata/generate/verilog.hpp>
#include <codomata/codes/integer/codec.hpp>

namespace codomata {

/// A symbol is its own number if all are numbers below 2^16, and otherwise its place in the code.
/// With SymbolForm::bytes only the symbols 0 to 255 are kept, and any other is bad data. Throws as
/// c_program() does for a machine.
[[nodiscard]] CProgram c_program(const Code& code, SymbolForm form = SymbolForm::tokens,
                                 const Limits& limits = {});

/// A symbol is a value, as far as it fits in 64 bits with or without a sign. Throws a PropertyError
/// with the witness unless the code has a finite delay.
[[nodiscard]] CProgram c_program(const IntegerCodec& codec, const Limits& limits = {});

/// Symbols are numbered as in C. Throws InputError for a code of numbers.
[[nodiscard]] Circuit circuit(const Code& code, SymbolForm form = SymbolForm::tokens,
                              const Limits& limits = {});

}  // namespace codomata
