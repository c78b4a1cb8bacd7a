// Codes as AT&T text.
#pragma once

#include <codomata/codes/catalogue.hpp>

namespace codomata {

/// The machine to write for a code. For symbols with names it is the encoder. For a set of words it
/// is their acceptor. For numbers it reads summands such as `+8` and writes the codeword of their sum.
[[nodiscard]] Transducer att_machine(const Code& code, const Limits& limits = {});

/// A FileReader for each of those, which takes a text if is_att_text(). A label of several
/// characters of channel data stands for so many letters. A machine that copies its input is an
/// acceptor, unless it accepts the empty word. The codec's notes say what was assumed. Throws InputError.
[[nodiscard]] std::unique_ptr<Codec> read_att_codec(const Text& text, const LoadOptions& options = {});

}  // namespace codomata
