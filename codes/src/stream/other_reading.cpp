#include "other_reading.hpp"

#include <istream>
#include <sstream>

#include "frame.hpp"

namespace codomata {
namespace {

// Reads a stream in pieces, so that its start can be looked at first even if it is a pipe.
class LookAheadBuffer : public std::streambuf {
 public:
  explicit LookAheadBuffer(std::istream& source) : source_(source) {}

  [[nodiscard]] std::string_view ahead() {
    sgetc();
    return {gptr(), egptr()};
  }

 protected:
  int_type underflow() override {
    const std::size_t size = read_up_to(source_, piece_).size();
    char* start = reinterpret_cast<char*>(piece_.data());
    setg(start, start, start + size);
    return size == 0 ? traits_type::eof() : piece_[0];
  }

 private:
  std::istream& source_;
  std::vector<std::uint8_t> piece_ = std::vector<std::uint8_t>(std::size_t{1} << 16);
};

bool is_packed_with(const Codec& codec, std::string_view start, SymbolForm form) {
  std::ostringstream header;
  static_cast<void>(FrameWriter(header, codec.fingerprint(), form));
  return start.starts_with(header.view());
}

}  // namespace

StreamSummary decode_as_packed(StreamDecoder decode, const Codec& codec, std::istream& coded,
                               std::ostream& plain, const StreamOptions& options) {
  const auto other = options.form == CodedForm::packed ? codec.other_reading() : nullptr;
  if (!other) return decode(codec, coded, plain, options);
  LookAheadBuffer buffer(coded);
  std::istream whole(&buffer);
  whole.exceptions(std::ios::badbit);  // or it would swallow the source's errors
  return decode(is_packed_with(*other, buffer.ahead(), options.symbols) ? *other : codec, whole, plain,
                options);
}

}  // namespace codomata
