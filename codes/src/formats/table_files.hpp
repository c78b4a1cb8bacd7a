// How the codes that are more than their rows lie in a table file.
#pragma once

#include <codomata/codes/optimal/methods.hpp>
#include <codomata/codes/optimal/phrase_code.hpp>

namespace codomata {

inline constexpr std::string_view feedback_directive = "redundancy feedback: static";

// The rows, and the directives that declare their phrases.
[[nodiscard]] BuiltCode table_file_of(const PhraseCode& code);

}  // namespace codomata
