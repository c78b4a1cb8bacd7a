#include <algorithm>
#include <array>

#include <codomata/core/detail/strings.hpp>
#include <codomata/core/detail/text_decoder.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {
namespace {

// The characters 0x80 to 0x9f of Windows-1252; the other bytes are their own code points. 0 is unassigned.
constexpr std::array<char16_t, 32> windows_1252{
    u'€', 0,    u'‚', u'ƒ', u'„', u'…', u'†', u'‡', u'ˆ', u'‰', u'Š', u'‹', u'Œ', 0, u'Ž', 0,
    0,    u'‘', u'’', u'“', u'”', u'•', u'–', u'—', u'˜', u'™', u'š', u'›', u'œ', 0, u'ž', u'Ÿ'};

void write_utf8(std::uint32_t point, BitWriter& output) {
  if (point < 0x80) {
    output.write(point, 8);
    return;
  }
  unsigned tail = 1 + (point >= 0x800 ? 1 : 0) + (point >= 0x10000 ? 1 : 0);
  output.write(0xff80U >> tail | point >> (6 * tail), 8);
  while (tail-- > 0) output.write(0x80 | (point >> (6 * tail) & 0x3f), 8);
}

std::size_t ascii_prefix_size(std::string_view bytes) {
  std::size_t size = 0;
  for (std::uint64_t eight = 0; size + sizeof eight <= bytes.size(); size += sizeof eight) {
    std::memcpy(&eight, bytes.data() + size, sizeof eight);
    if ((eight & 0x8080808080808080) != 0) break;
  }
  while (size < bytes.size() && (bytes[size] & 0x80) == 0) ++size;
  return size;
}

class TextDecoder {
 public:
  void feed(BitSpan input, BitWriter& output) {
    pending_ += input.chars();
    if (encoding_ != Encoding::unknown || pending_.size() > sample_size) convert(output, false);
  }

  void finish(BitWriter& output) {
    convert(output, true);
    if (!pending_.empty()) fail(0, "the UTF-16 text ends inside a character");
  }

 private:
  // Text counts as `ascii` until its first other byte tells UTF-8 from Windows-1252.
  enum class Encoding { unknown, ascii, utf8, code_page, utf16_little, utf16_big };
  static constexpr std::size_t sample_size = 64;

  void convert(BitWriter& output, bool is_last) {
    if (encoding_ == Encoding::unknown) detect();
    const bool is_wide = encoding_ == Encoding::utf16_little || encoding_ == Encoding::utf16_big;
    consume(is_wide ? convert_wide(output) : convert_narrow(output, is_last));
  }

  void detect() {
    if (take_mark("\xef\xbb\xbf", Encoding::utf8) || take_mark("\xff\xfe", Encoding::utf16_little) ||
        take_mark("\xfe\xff", Encoding::utf16_big)) {
      return;
    }
    // Unmarked UTF-16 shows in the zero high bytes of its digits, spaces and line ends.
    const std::size_t size = std::min(pending_.size(), sample_size);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < size; ++at) zeros.at(at % 2) += pending_[at] == '\0' ? 1 : 0;
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (size % 2 != 0 || more * 16 < size || more <= fewer * 2) {
      encoding_ = Encoding::ascii;
    } else {
      encoding_ = zeros[0] > zeros[1] ? Encoding::utf16_big : Encoding::utf16_little;
    }
  }

  bool take_mark(std::string_view mark, Encoding encoding) {
    if (!pending_.starts_with(mark)) return false;
    encoding_ = encoding;
    consume(mark.size());
    return true;
  }

  // This and convert_wide() return the bytes that they used.
  std::size_t convert_narrow(BitWriter& output, bool is_last) {
    constexpr std::size_t longest_character = 4;
    const std::string_view bytes = pending_;
    for (std::size_t at = 0;;) {
      const std::size_t plain = ascii_prefix_size(bytes.substr(at));
      output.write_bytes(bytes.substr(at, plain));
      at += plain;
      const std::size_t size = character_size(bytes.substr(at));
      if (at == bytes.size() || (size == 0 && !is_last && bytes.size() - at < longest_character)) return at;

      const Encoding seen = size > 0 ? Encoding::utf8 : Encoding::code_page;
      if (encoding_ != Encoding::ascii && encoding_ != seen) {
        fail(at, "the text mixes UTF-8 with another encoding; save it as UTF-8");
      }
      encoding_ = seen;
      if (size > 0) {
        output.write_bytes(bytes.substr(at, size));
      } else {
        write_utf8(code_page_point(at), output);
      }
      at += std::max<std::size_t>(size, 1);
    }
  }

  std::size_t convert_wide(BitWriter& output) const {
    std::size_t at = 0;
    for (; at + 2 <= pending_.size(); at += 2) {
      std::uint32_t point = wide_unit(at);
      if (point >= 0xd800 && point < 0xe000) {
        if (at + 4 > pending_.size()) break;
        const std::uint32_t low = wide_unit(at + 2);
        if (point >= 0xdc00 || low < 0xdc00 || low >= 0xe000)
          fail(at, "the UTF-16 text has half a character");
        point = 0x10000 + ((point & 0x3ff) << 10 | (low & 0x3ff));
        at += 2;
      }
      write_utf8(point, output);
    }
    return at;
  }

  [[nodiscard]] std::uint32_t byte_at(std::size_t at) const {
    return static_cast<std::uint8_t>(pending_[at]);
  }

  [[nodiscard]] std::uint32_t wide_unit(std::size_t at) const {
    const std::size_t high = encoding_ == Encoding::utf16_big ? 0 : 1;
    return byte_at(at + high) << 8 | byte_at(at + 1 - high);
  }

  [[nodiscard]] std::uint32_t code_page_point(std::size_t at) const {
    const std::uint32_t byte = byte_at(at);
    const std::uint32_t point = byte >= 0xa0 ? byte : windows_1252.at(byte - 0x80);
    if (point == 0) fail(at, "the text is not UTF-8, UTF-16 or Windows-1252; save it as UTF-8");
    return point;
  }

  void consume(std::size_t size) {
    pending_.erase(0, size);
    position_ += size;
  }

  [[noreturn]] void fail(std::size_t at, const std::string& cause) const {
    throw DataError("byte", position_ + at, cause);
  }

  Encoding encoding_ = Encoding::unknown;
  std::string pending_;
  std::uint64_t position_ = 0;  // of pending_[0] in the stream
};

}  // namespace

Transcoder text_decoder() { return TextDecoder(); }

}  // namespace codomata
