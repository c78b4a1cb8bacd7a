#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "forms.hpp"
#include "other_reading.hpp"

namespace codomata {

void encode_message(const Codec& codec, PlainInput& plain, const StreamOptions& options, BitWriter& letters,
                    const std::function<void()>& take) {
  Transcoder encoder = codec.encoder(options.symbols, options.limits);
  const std::size_t slice = slice_length(codec.longest_codeword()) * plain.side().width;
  try {
    for (BitWriter fields; plain.next(fields);) {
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
  constexpr std::array writers{write_text_form, write_raw_form, write_packed_form};
  PlainInput input(codec.plain(options.symbols, options.limits), plain);
  StreamSummary summary = writers.at(static_cast<std::size_t>(options.form))(codec, input, coded, options);
  summary.symbols = input.symbols();
  return summary;
}

namespace {

StreamSummary decode_with(const Codec& codec, std::istream& coded, std::ostream& plain,
                          const StreamOptions& options) {
  constexpr std::array readers{read_text_form, read_raw_form, read_packed_form};
  PlainOutput output(codec.plain(options.symbols, options.limits), plain);
  StreamSummary summary;
  try {
    summary = readers.at(static_cast<std::size_t>(options.form))(codec, coded, output, options);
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

StreamSummary decode_stream(const Codec& codec, std::istream& coded, std::ostream& plain,
                            const StreamOptions& options) {
  return decode_as_packed(decode_with, codec, coded, plain, options);
}

}  // namespace codomata
