// The few generated identifiers that the C library's headers define too.
#pragma once

#include <optional>

#include <codomata/automata/detail/source_text.hpp>
#include <codomata/automata/generate/naming.hpp>

namespace codomata {

/// The values of `name` and `NAME`; of `OK` and `status`, as the file itself spells these two; and of
/// `OK_alias` and `status_alias`, which declare the usual spelling where no header has taken it.
[[nodiscard]] Substitutions c_names(const SourceName& name);

/// A sentence for the user, if a header takes one of the identifiers.
[[nodiscard]] std::optional<std::string> c_name_warning(const SourceName& name);

}  // namespace codomata
