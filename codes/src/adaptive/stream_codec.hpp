#pragma once

#include <codomata/codes/adaptive/adaptive.hpp>

namespace codomata {

// A codec that has stream stages but no graph. Unless it says otherwise, its symbols are bytes.
class StreamCodec : public Codec {
 public:
  // `name` is as the catalogue takes it, and `reason` says why the method has no graph.
  StreamCodec(std::string name, std::string reason) : name_(std::move(name)), reason_(std::move(reason)) {}

  [[nodiscard]] const Code& code() const final;
  [[nodiscard]] const Alphabet& channel() const final { return channel_; }
  [[nodiscard]] std::uint64_t fingerprint() const final;
  [[nodiscard]] PlainSide plain(SymbolForm form, const Limits& limits) const override;
  [[nodiscard]] Transcoder decoder(SymbolForm form, std::optional<DecoderKind> kind,
                                   const Limits& limits) const final;

 protected:
  [[nodiscard]] virtual Transcoder only_decoder(SymbolForm form) const = 0;
  // Tokens that are the numbers from `least` to `most`, as fields of `width` bits that count from 0.
  [[nodiscard]] PlainSide number_tokens(std::uint64_t least, std::uint64_t most, unsigned width) const;

 private:
  std::string name_;
  std::string reason_;
  Alphabet channel_ = Alphabet::binary();
};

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
