#include <string>

#include <doctest/doctest.h>

#include <codomata/core/detail/text_decoder.hpp>
#include <codomata/core/text.hpp>

#include "support/refusal.hpp"

namespace codomata {
namespace {

std::string utf16_bytes(std::u16string_view units, bool is_big_endian) {
  std::string bytes;
  for (const char16_t unit : units) {
    bytes += static_cast<char>(is_big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(is_big_endian ? unit : unit >> 8);
  }
  return bytes;
}

std::string decoded_in_pieces(std::string_view bytes, std::size_t piece) {
  Transcoder decoder = text_decoder();
  BitWriter output;
  for (std::size_t at = 0; at < bytes.size(); at += piece)
    decoder.feed(BitSpan(bytes.substr(at, piece)), output);
  decoder.finish(output);
  return std::string(output.bits().chars());
}

std::string text_refusal(std::string_view bytes) {
  return refusal_of([&] { return decode_text("f", bytes); });
}

TEST_CASE("every encoding gives the same text, however the stream is cut") {
  std::string expected;
  std::u16string wide;
  for (int row = 0; row < 9; ++row) {
    expected += "αé 0\n€𝄞 10\n";
    wide += u"αé 0\n€𝄞 10\n";
  }
  for (const std::string& bytes :
       {expected, "\xef\xbb\xbf" + expected, utf16_bytes(wide, false), utf16_bytes(wide, true),
        utf16_bytes(u"\ufeff" + wide, false), utf16_bytes(u"\ufeff" + wide, true)}) {
    CHECK(decode_text("f", bytes).content == expected);
    for (const std::size_t piece : {1, 2, 3, 7, 65}) CHECK(decoded_in_pieces(bytes, piece) == expected);
  }
}

TEST_CASE("Windows-1252 and short inputs are decoded") {
  CHECK(decode_text("f", "\x80 0\n\x9f\xe9").content == "€ 0\nŸé");
  CHECK(decoded_in_pieces(std::string(70, 'a') + "\xe9 \xe9", 1) == std::string(70, 'a') + "é é");
  CHECK(decoded_in_pieces(utf16_bytes(u"7", false), 1) == "7");
  CHECK(decoded_in_pieces("\xef\xbb\xbf", 1).empty());
  CHECK(decode_text("f", "").content.empty());
}

TEST_CASE("files get line feeds, and streams keep their line ends") {
  CHECK(decode_text("f", "a\r\nb\rc\n\r\r\nd").content == "a\nb\nc\n\n\nd");
  CHECK(decoded_in_pieces("a\r\nb", 1) == "a\r\nb");
}

TEST_CASE("what is not text is refused with its place") {
  CHECK(text_refusal("é 0\r\nb 1\r\n\xe9 2\n").starts_with("f:3: at byte 11: the text mixes UTF-8"));
  CHECK(text_refusal("\xe9 0\né 1\n").starts_with("f:2: "));
  CHECK(text_refusal("\xef\xbb\xbf\xe9 0").starts_with("f:1: "));
  CHECK(text_refusal("a\x81").starts_with("f:1: at byte 1: the text is not UTF-8"));
  CHECK(text_refusal(utf16_bytes(u"\ufeffa\nb", false) + "c").ends_with("ends inside a character"));
  CHECK(text_refusal(utf16_bytes(std::u16string{0xfeff, 0xd800, 'a'}, true)).ends_with("half a character"));
  CHECK(text_refusal(std::string(100, '\0')).ends_with("it has zero bytes"));
  CHECK(text_refusal("PK\3\4 sheet").ends_with("save it as CSV"));
  CHECK(refusal_of([] { return read_text("/dev/zero"); }).ends_with("it has zero bytes"));
}

}  // namespace
}  // namespace codomata
