// What a question or a decoder needs of its code.
#pragma once

#include <codomata/codes/code.hpp>

namespace codomata {

// Each throws a PropertyError that begins with `purpose`, such as "backward decoding", and has the witness.
void require_table(const Code& code, std::string_view purpose);
void require_root(const Code& code, std::string_view purpose);
void require_prefix(const Code& code, std::string_view purpose, const Limits& limits);
void require_suffix(const Code& code, std::string_view purpose, const Limits& limits);

// Throws a PropertyError with the witness unless the code is uniquely decodable.
void require_one_parse(const Code& code, const Limits& limits);
// The deciphering delay. If it is unbounded, throws a PropertyError with `refusal` and the witness.
std::uint64_t require_bounded_delay(const Code& code, std::string_view refusal, const Limits& limits);

// Throws DataError for a letter that the channel lacks.
void require_letters(const Code& code, WordView letters);

// The states between codewords.
[[nodiscard]] std::vector<StateId> boundary_states(const Code& code);

// By symbol. Precondition: code.is_table().
[[nodiscard]] std::vector<Word> codewords_of(const Code& code);

}  // namespace codomata
