#pragma once

#include <codomata/codes/decoder.hpp>

namespace codomata {

/// What fills the last byte of a message.
enum class Padding { zeros, ones };

/// The binary code whose messages are those of `code`, followed by up to 7 bits of padding. Its
/// stream_decoder() takes whole bytes, which is the quick way to decode many short strings, as in
/// HPACK. It is uniquely decodable only if the padding cannot be read as symbols. Linear.
/// Throws InputError unless the channel has two letters and the symbols are letters.
[[nodiscard]] Code with_padding(const Code& code, Padding padding, const Limits& limits = {});

}  // namespace codomata
