#include <fmt/core.h>

#include <codomata/codes/any_code.hpp>
#include <codomata/core/detail/strings.hpp>

#include "chunks.hpp"
#include "frame.hpp"

namespace codomata {
namespace {

bool is_packed_with(const Codec& codec, StreamInput& channel, SymbolForm form) {
  BitWriter header;
  static_cast<void>(FrameWriter(StreamOutput(header), codec.fingerprint(), form));
  return std::ranges::equal(channel.peek(header.size() / 8), header.bits().bytes());
}

StreamSummary encode_with(const Codec& codec, StreamInput user, StreamOutput channel,
                          const StreamOptions& options) {
  require_whole_message(options, "encoding");
  constexpr std::array writers{write_text_form, write_raw_form, write_packed_form};
  FieldInput input(codec.plain(options.symbols, options.limits), user);
  StreamSummary summary = writers.at(static_cast<std::size_t>(options.form))(codec, input, channel, options);
  summary.symbols = input.symbols();
  return summary;
}

StreamSummary decode_with(const Codec& given, StreamInput channel, StreamOutput user,
                          const StreamOptions& options) {
  if (options.form == CodedForm::packed) require_whole_message(options, "a packed stream");
  // If the file of the code can be read in two ways, the fingerprint of a packed stream decides.
  const auto other = options.form == CodedForm::packed ? given.other_reading() : nullptr;
  const Codec& codec = other && is_packed_with(*other, channel, options.symbols) ? *other : given;
  constexpr std::array readers{read_text_form, read_raw_form, read_packed_form};
  FieldOutput output(codec.plain(options.symbols, options.limits), user);
  StreamSummary summary;
  try {
    summary = readers.at(static_cast<std::size_t>(options.form))(codec, channel, output, options);
  } catch (const Error&) {
    output.finish();
    throw;
  }
  output.finish();
  summary.symbols = output.symbols();
  if (output.fields().size() != 0) throw DataError("the stream ends inside a symbol");
  if (options.count && *options.count != summary.symbols) {
    throw DataError(
        fmt::format("the stream holds {}, not {}", counted(summary.symbols, "symbol"), *options.count));
  }
  return summary;
}

}  // namespace

void encode_message(const Codec& codec, FieldInput& user, const StreamOptions& options, BitWriter& letters,
                    const std::function<void()>& take) {
  Transcoder encoder = codec.encoder(options.symbols, options.limits);
  const std::size_t slice = slice_length(codec.longest_codeword()) * user.side().width;
  try {
    for (BitWriter fields; user.next(fields);) {
      for (std::size_t bit = 0; bit < fields.size(); bit += slice) {
        encoder.feed(fields.bits().after(bit).first(std::min(slice, fields.size() - bit)), letters);
        take();
      }
    }
    encoder.finish(letters);
  } catch (const DataError&) {
    take();
    throw;
  }
  take();
}

StreamSummary encode_stream(const Codec& codec, std::istream& plain, std::ostream& coded,
                            const StreamOptions& options) {
  return encode_with(codec, StreamInput(plain), StreamOutput(coded), options);
}

StreamSummary decode_stream(const Codec& codec, std::istream& coded, std::ostream& plain,
                            const StreamOptions& options) {
  return decode_with(codec, StreamInput(coded), StreamOutput(plain), options);
}

StreamSummary AnyCode::encode(std::span<const std::uint8_t> plain, BitWriter& coded,
                              const StreamOptions& options) const {
  return encode_with(codec(), StreamInput(plain), StreamOutput(coded), options);
}

StreamSummary AnyCode::decode(std::span<const std::uint8_t> coded, BitWriter& plain,
                              const StreamOptions& options) const {
  return decode_with(codec(), StreamInput(coded), StreamOutput(plain), options);
}

}  // namespace codomata
