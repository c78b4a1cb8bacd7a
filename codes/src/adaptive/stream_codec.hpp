#pragma once

#include <functional>

#include <codomata/codes/adaptive/adaptive.hpp>

namespace codomata {

// Tokens that are the numbers from `least` to `most`, as fields of `width` bits that count from 0.
struct NumberTokens {
  std::uint64_t least = 0;
  std::uint64_t most = UINT8_MAX;
  unsigned width = 8;
};

// A method that has stream stages but no graph.
struct StreamMethod {
  std::string name;    // as the catalogue takes it
  std::string reason;  // why it has no graph
  std::function<Transcoder(SymbolForm, const Limits&)> encoder;
  std::function<Transcoder(SymbolForm)> decoder;
  NumberTokens tokens{};  // in other forms a symbol is a byte, or a bit if the tokens are 0 and 1
};

[[nodiscard]] std::unique_ptr<Codec> stream_codec(StreamMethod method);

// A decoder that takes one bit at a time.
template <class Decoder>
concept BitDecoder = requires(Decoder decoder, bool bit, BitWriter& output) {
  decoder.take(bit, output);  // throws DataError for a bit that no encoder writes
  { decoder.is_at_an_end() } -> std::same_as<bool>;
};

// Makes a stage of it, whose errors give the position.
template <BitDecoder Decoder>
struct BitByBit {
  void feed(BitSpan input, BitWriter& output) {
    const std::span<const std::uint8_t> bytes = input.bytes();
    try {
      for (std::size_t at = input.offset(); at < input.offset() + input.size(); ++at, ++position) {
        decoder.take((bytes[at / 8] << at % 8 & 0x80) != 0, output);
      }
    } catch (const DataError& error) {
      throw DataError("bit", position, error.what());
    }
  }

  void finish(BitWriter& /*output*/) {
    if (!decoder.is_at_an_end()) throw DataError("bit", position, "the stream ends inside a codeword");
  }

  Decoder decoder;
  std::uint64_t position = 0;
};

}  // namespace codomata
