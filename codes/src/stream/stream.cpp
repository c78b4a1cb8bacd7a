#include <sstream>

#include <fmt/core.h>

#include <codomata/core/detail/strings.hpp>

#include "chunks.hpp"
#include "frame.hpp"

namespace codomata {
namespace {

// Reads a stream in chunks, so that its start can be looked at first even if it is a pipe.
class LookAheadBuffer : public std::streambuf {
 public:
  explicit LookAheadBuffer(std::istream& source) : source_(source) {}

  [[nodiscard]] std::string_view ahead() {
    sgetc();
    return {gptr(), egptr()};
  }

 protected:
  int_type underflow() override {
    const std::size_t size = read_up_to(source_, chunk_).size();
    char* start = reinterpret_cast<char*>(chunk_.data());
    setg(start, start, start + size);
    return size == 0 ? traits_type::eof() : chunk_[0];
  }

 private:
  std::istream& source_;
  std::vector<std::uint8_t> chunk_ = std::vector<std::uint8_t>(std::size_t{1} << 16);
};

bool is_packed_with(const Codec& codec, std::string_view start, SymbolForm form) {
  std::ostringstream header;
  static_cast<void>(FrameWriter(header, codec.fingerprint(), form));
  return start.starts_with(header.view());
}

StreamSummary decode_with(const Codec& codec, std::istream& channel, std::ostream& user,
                          const StreamOptions& options) {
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
  require_whole_message(options, "encoding");
  constexpr std::array writers{write_text_form, write_raw_form, write_packed_form};
  FieldInput input(codec.plain(options.symbols, options.limits), plain);
  StreamSummary summary = writers.at(static_cast<std::size_t>(options.form))(codec, input, coded, options);
  summary.symbols = input.symbols();
  return summary;
}

StreamSummary decode_stream(const Codec& codec, std::istream& coded, std::ostream& plain,
                            const StreamOptions& options) {
  if (options.form == CodedForm::packed) require_whole_message(options, "a packed stream");
  // If the file of the code can be read in two ways, the fingerprint of a packed stream decides.
  const auto other = options.form == CodedForm::packed ? codec.other_reading() : nullptr;
  if (!other) return decode_with(codec, coded, plain, options);
  LookAheadBuffer buffer(coded);
  std::istream whole(&buffer);
  whole.exceptions(std::ios::badbit);  // or it would swallow the source's errors
  return decode_with(is_packed_with(*other, buffer.ahead(), options.symbols) ? *other : codec, whole, plain,
                     options);
}

}  // namespace codomata
