#pragma once

#include <iosfwd>

#include <codomata/automata/generate/naming.hpp>
#include <codomata/automata/transducer.hpp>

namespace codomata {

/// Writes one C99 file that streams through `encoder`, which reads symbols and writes channel letters,
/// and through its inverse. The channel data is that of a raw stream. It costs what determinize() does.
/// Throws a PropertyError with the witness if either direction has no sequential form, and InputError
/// for addends or a channel of more than 256 letters.
void write_c(std::ostream& out, const Transducer& encoder, PlainKind plain, const SourceName& name,
             const Limits& limits = {});

}  // namespace codomata
