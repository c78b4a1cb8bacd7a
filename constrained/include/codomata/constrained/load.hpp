// Codes from strings and files, and from the encoders of this library.
#pragma once

#include <codomata/codes/any_code.hpp>
#include <codomata/constrained/encoder_codec.hpp>

namespace codomata {

/// The built-in codes and kinds of file of all the libraries.
[[nodiscard]] const Catalogue& full_catalogue();

/// A file, a built-in name such as "golomb:5" or "mfm", words such as "0,01,11" or "a=0,b=01", or
/// "regex:PATTERN". Throws InputError for anything else, and for an option that this kind of code would
/// ignore.
[[nodiscard]] AnyCode load(std::string_view definition, const LoadOptions& options = {});
/// The same for the text of a file.
[[nodiscard]] AnyCode read_code(const Text& text, const LoadOptions& options = {});

/// A table for just the messages that `source` allows: restrict_to_source(), with its cost. The second reads
/// the source as load_source() does. Both throw InputError for any other kind of code.
[[nodiscard]] AnyCode with_source(const AnyCode& table, const Automaton& source);
[[nodiscard]] AnyCode with_source(const AnyCode& table, std::string_view source, AttOptions att = {});

/// A channel encoder that reads the bits of each data byte in `order`, as 8b/10b and serial lines read the
/// low bit first. Packed streams record it. Throws InputError for any other kind of code.
[[nodiscard]] AnyCode with_data_bit_order(const AnyCode& encoder, BitOrder order);

[[nodiscard]] AnyCode encoder_code(AnyEncoder encoder, const Limits& limits = {});
/// Of a channel encoder, its states and its file's claims; otherwise null. It lasts as long as `code` does.
[[nodiscard]] const EncoderCodec* encoder_of(const AnyCode& code);

}  // namespace codomata
