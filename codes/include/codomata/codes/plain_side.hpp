// The user data of a stream: how symbols stand in the user's file.
#pragma once

#include <functional>
#include <string>

#include <codomata/codes/code.hpp>
#include <codomata/core/packing.hpp>
#include <codomata/core/transcoder.hpp>

namespace codomata {

enum class SymbolForm {
  tokens,  ///< separated by white space, with the escapes of a table's fields
  chars,   ///< UTF-8 characters, side by side
  bytes,   ///< the symbols "0" to "255"
};

/// "tokens", "chars" or "bytes".
[[nodiscard]] std::string_view name_of(SymbolForm form);

/// Between the user's file and an encoder or decoder, symbols are fields of `width` bits.
struct PlainSide {
  unsigned width = 8;
  std::optional<Transcoder> reader{};        ///< from the file's bytes to fields; none if they are the same
  std::optional<Transcoder> writer{};        ///< and back
  std::optional<std::uint64_t> separator{};  ///< where a symbol takes several fields, the one that ends it
};

/// A stage that calls `read` on each token of a text. `read` appends the token's fields, or throws
/// an InputError, which becomes a DataError that names the line. A token of more than `longest` bytes
/// is an error too.
[[nodiscard]] Transcoder token_reader(std::function<void(std::string_view, BitWriter&)> read,
                                      std::size_t longest);

/// A stage that writes one line, with `spell` of each field of `width` bits and spaces between them.
[[nodiscard]] Transcoder token_writer(unsigned width, std::function<std::string(std::uint64_t)> spell);

/// The fields that plain_side() has for the letters of `symbols`.
[[nodiscard]] Packing packing_for(const Alphabet& symbols, SymbolForm form);

/// The form of the user data for the letters of `symbols`. As characters, a symbol may be a phrase: the
/// reader takes the shortest that fits, and passes over a last line end that is no symbol.
[[nodiscard]] PlainSide plain_side(const Alphabet& symbols, SymbolForm form);

/// The form of the user data for a code's symbols. Throws InputError if they cannot take that form.
[[nodiscard]] PlainSide plain_side(const Code& code, SymbolForm form, const Limits& limits = {});

}  // namespace codomata
