// Codes as C and Verilog.
#pragma once

#include <codomata/automata/generate/c.hpp>
#include <codomata/automata/generate/verilog.hpp>
#include <codomata/codes/integer/codec.hpp>

namespace codomata {

/// A symbol is its own number if all are numbers below 2^16, and otherwise its place in the code.
/// With SymbolForm::bytes only the symbols 0 to 255 are kept, and any other is bad data. Throws as
/// write_c() does for a machine, and InputError for SymbolForm::chars or a code of numbers.
void write_c(std::ostream& out, const Code& code, SymbolForm form, const SourceName& name,
             const Limits& limits = {});

/// A symbol is a value, as far as it fits in 64 bits with or without a sign. Throws a PropertyError
/// with the witness unless the code has a finite delay.
void write_c(std::ostream& out, const IntegerCodec& codec, const SourceName& name, const Limits& limits = {});

/// What write_verilog() takes. Symbols are numbered as in C. Throws InputError as write_c() does.
[[nodiscard]] Circuit circuit(const Code& code, SymbolForm form = SymbolForm::tokens,
                              const Limits& limits = {});

}  // namespace codomata
