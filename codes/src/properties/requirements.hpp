// What a question or a decoder needs of its code.
#pragma once

#include <codomata/codes/code.hpp>

namespace codomata {

// Each throws a PropertyError that begins with `purpose`, such as "backward decoding", and has the witness.
void require_table(const Code& code, std::string_view purpose);
void require_root(const Code& code, std::string_view purpose);
void require_prefix(const Code& code, std::string_view purpose, const Limits& limits);
void require_suffix(const Code& code, std::string_view purpose, const Limits& limits);

// Throws DataError for a letter that the channel lacks.
void require_letters(const Code& code, WordView letters);

// By symbol. Precondition: code.is_table().
[[nodiscard]] std::vector<Word> codewords_of(const Code& code);

}  // namespace codomata
