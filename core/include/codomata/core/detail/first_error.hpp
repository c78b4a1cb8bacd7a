#pragma once

#include <codomata/core/errors.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

/// What a stage throws that has carried on past `damage`, and now meets an `error` that stops it. Its
/// position is that of the first of the two, so that every decoder of a code names the same.
[[nodiscard]] DataError first_error(std::string_view unit, Damage damage, const DataError& error);

/// What ends the cause of an error inside a codeword. DataError::shifted() moves this position too.
[[nodiscard]] std::string word_start_note(std::string_view unit, std::uint64_t start);

}  // namespace codomata
