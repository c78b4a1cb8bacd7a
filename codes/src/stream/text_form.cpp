#include <algorithm>

#include <codomata/core/detail/text_decoder.hpp>

#include "chunks.hpp"
#include "frame.hpp"
#include "spelling.hpp"

namespace codomata {
namespace {

// Letters with longer names, as in a file from another tool, need spaces between them.
PlainSide letters_as_text(const Alphabet& channel) {
  require_visible_letters(channel);
  const Packing packing = Packing::of_letters(channel);
  const unsigned width = packing.width();
  if (channel.is_characters()) {
    return {width, chain(text_decoder(), 8, spelling_reader(channel, packing, Blanks::ignored)),
            spelling_writer(channel, packing, "\n")};
  }
  const auto read = [=](std::string_view token, BitWriter& output) {
    output.write(channel.parse(token)[0], width);
  };
  const auto spell = [=](std::uint64_t field) { return channel.name(static_cast<Letter>(field)); };
  const std::size_t longest = std::ranges::max(channel.names(), {}, &std::string::size).size();
  return {width, token_reader(read, longest), token_writer(width, spell)};
}

}  // namespace

StreamSummary write_text_form(const Codec& codec, FieldInput& user, StreamOutput channel,
                              const StreamOptions& options) {
  FieldOutput text(letters_as_text(codec.channel()), channel);
  try {
    encode_message(codec, user, options, text.fields(), [&] { text.flush(); });
  } catch (const Error&) {
    if (text.symbols() > 0) text.finish();
    throw;
  }
  text.finish();
  return {.letters = text.symbols()};
}

StreamSummary read_text_form(const Codec& codec, StreamInput& channel, FieldOutput& user,
                             const StreamOptions& options) {
  Transcoder decoder = capture_decoder(codec, options);
  FieldInput text(letters_as_text(codec.channel()), channel);
  if (const auto start = channel.peek(1); !start.empty() && start[0] == first_byte_of_frame)
    throw DataError("the input is not text; if it is a packed stream, add `as=packed`");
  const std::size_t slice = channel_slice_bits(codec, user.side());
  for (BitWriter letters; text.next(letters);) {
    decode_in_slices(decoder, letters.bits(), slice, user.fields(), user);
    user.flush();
  }
  decoder.finish(user.fields());
  return {.letters = text.symbols(), .damage = decoder.damage()};
}

}  // namespace codomata
