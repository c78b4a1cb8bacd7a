#include <fmt/core.h>

#include "forms.hpp"
#include "frame.hpp"

namespace codomata {

StreamSummary write_packed_form(const Codec& codec, PlainInput& plain, std::ostream& coded,
                                const StreamOptions& options) {
  constexpr std::size_t block_bytes = 1 << 18;
  // What is packed must come back.
  (void)codec.decoder(options.symbols, std::nullopt, options.limits);
  FrameWriter frame(coded, codec.fingerprint(), options.symbols);
  BitWriter letters;
  std::uint64_t bits = 0;
  encode_message(codec, plain, options, letters, [&] {
    while (letters.size() > block_bytes * 8) {
      frame.write(letters.bits().first(block_bytes * 8), Sequel::more_of_the_message, 0);
      letters.drop_first_bytes(block_bytes);
      bits += block_bytes * 8;
    }
  });
  frame.write(letters.bits(), Sequel::nothing, plain.symbols());
  return {.letters = (bits + letters.size()) / Packing::of_letters(codec.channel()).width()};
}

StreamSummary read_packed_form(const Codec& codec, std::istream& coded, PlainOutput& plain,
                               const StreamOptions& options) {
  Transcoder decoder = codec.decoder(options.symbols, options.decoder, options.limits);
  FrameReader frame(coded, codec.fingerprint(), options.symbols, options.limits);
  std::uint64_t bits = 0;
  for (Block block; frame.read(block);) {
    decoder.feed(block.verified_payload(), plain.fields());
    if (block.header.sequel != Sequel::more_of_the_message) decoder.finish(plain.fields());
    plain.flush();
    bits += block.header.bits;
  }
  return {.letters = bits / Packing::of_letters(codec.channel()).width(), .damage = decoder.damage()};
}

}  // namespace codomata
