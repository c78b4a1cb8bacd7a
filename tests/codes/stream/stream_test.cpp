#include <sstream>

#include <doctest/doctest.h>

#include <codomata/codes/catalogue.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/stream.hpp>

#include "support/brute_force.hpp"
#include "support/command.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

std::string stream_encoded(const Codec& codec, const std::string& plain, const StreamOptions& options = {}) {
  std::istringstream in(plain);
  std::ostringstream out;
  encode_stream(codec, in, out, options);
  return out.str();
}

// What decoding wrote, and then the error after a bar.
std::string stream_decoded(const Codec& codec, const std::string& coded, const StreamOptions& options = {}) {
  std::istringstream in(coded);
  std::ostringstream out;
  try {
    decode_stream(codec, in, out, options);
  } catch (const Error& error) {
    out << '|' << error.what();
  }
  return out.str();
}

std::unique_ptr<Codec> named_codec(std::string_view definition) {
  return standard_catalogue().load(definition);
}

}  // namespace

TEST_CASE("messages come back in every form, through every decoder class") {
  Random random(1);
  for (const char* definition : {"0=0,1=10,2=11", "0=0,1=01,2=011", "0=00,1=10,2=100", "0=A,1=CG,2=CT"}) {
    const auto codec = named_codec(definition);
    // Zeros would turn a last 10 into 100.
    const Padding padding = contains(definition, "100") ? Padding::ones : Padding::zeros;
    for (const std::size_t length : {0U, 1U, 9U, 140'000U}) {
      std::array<std::string, 3> plain;  // by SymbolForm
      for (const Letter symbol : random.word(length, 3)) {
        plain[0] += (plain[0].empty() ? "" : " ") + std::to_string(symbol);
        plain[1] += std::to_string(symbol);
        plain[2] += static_cast<char>(symbol);
      }
      if (length > 0) plain[0] += '\n';
      for (const SymbolForm symbols : {SymbolForm::tokens, SymbolForm::chars, SymbolForm::bytes}) {
        for (const CodedForm form : {CodedForm::text, CodedForm::raw, CodedForm::packed}) {
          const StreamOptions options{.symbols = symbols,
                                      .form = form,
                                      .padding = padding,
                                      .count = length,
                                      .threads = random.between(1, 3)};
          const std::string& message = plain.at(static_cast<std::size_t>(symbols));
          CHECK((stream_decoded(*codec, stream_encoded(*codec, message, options), options) == message));
        }
      }
    }
  }
}

TEST_CASE("raw streams have the stated padding and bit order") {
  const auto codec = named_codec("a=0,b=10,c=11");
  CHECK(stream_encoded(*codec, "c b", {.form = CodedForm::raw}) == "\xe0");
  CHECK(stream_encoded(*codec, "c b", {.form = CodedForm::raw, .padding = Padding::ones}) == "\xef");
  CHECK(stream_encoded(*codec, "c b", {.form = CodedForm::raw, .bit_order = BitOrder::low_first}) == "\x07");
  CHECK(stream_decoded(*codec, "\x07",
                       {.form = CodedForm::raw, .bit_order = BitOrder::low_first, .count = 2}) == "c b\n");
}

TEST_CASE("padding is never read as symbols") {
  const auto codec = named_codec("a=0,b=10,c=11");
  CHECK(stream_decoded(*codec, "\xe0", {.form = CodedForm::raw}) ==
        "|the padding could be read as symbols: the stream holds 2 to 6 symbols; say how many with `count`");
  CHECK(contains(stream_decoded(*named_codec("b=10,c=100"), "\x80", {.form = CodedForm::raw, .count = 1}),
                 "two ways"));
  CHECK(stream_decoded(*codec, "\xe0", {.form = CodedForm::raw, .count = 3}) == "c b a\n");
  CHECK(contains(stream_decoded(*codec, "\xe0", {.form = CodedForm::raw, .count = 1}), "but not 1"));
  CHECK(contains(stream_decoded(*codec, std::string("\xe0\0", 2), {.form = CodedForm::raw, .count = 2}),
                 "but not 2"));
}

TEST_CASE("a code with its padding built in decodes as the raw form does") {
  const auto codec = named_codec("0=00,1=01,2=10,3=110,4=1110,5=111111110");
  const Code padded = with_padding(codec->code(), Padding::ones);
  const Transcoder decoder = stream_decoder(padded, Packing::of_bytes(padded.symbols()));
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    std::string bytes;
    for (const Letter byte : random.word(random.below(3), 256)) bytes += static_cast<char>(byte);
    const std::string expected =
        stream_decoded(*codec, bytes, {SymbolForm::bytes, CodedForm::raw, Padding::ones});
    if (contains(expected, "|")) {
      CHECK_THROWS_AS((void)decoder.apply(BitSpan(bytes)), DataError);
    } else {
      CHECK(decoder.apply(BitSpan(bytes)).bits().chars() == expected);
    }
  }
  CHECK(find_ambiguity(with_padding(codec->code(), Padding::zeros)).value().text == "00");
}

TEST_CASE("a fault in a stream comes after the symbols before it, with its place") {
  const auto codec = named_codec("a=0,b=100,c=101");
  CHECK(stream_decoded(*codec, "0 100 10") ==
        "a b\n|at bit 6: the stream ends inside a codeword (the word starts at bit 4)");
  CHECK(stream_decoded(*codec, "011") == "a\n|at bit 2: no codeword has '1' here (the word starts at bit 1)");
  CHECK(stream_decoded(*codec, "00é") == "a a\n|at bit 2: 'é' is not a letter of the code");
  CHECK(contains(stream_decoded(*codec, "0", {.symbols = SymbolForm::bytes}), "'a' is not a byte"));
  CHECK(refusal_of([&] { return stream_encoded(*codec, "a\nb x"); }) ==
        "line 2: 'x' is not a symbol of the code");
  CHECK(refusal_of([&] { return stream_encoded(*codec, "ab\nc", {.symbols = SymbolForm::chars}); }) ==
        "at symbol 2: '\\x0a' is not a symbol of the code");
  CHECK(stream_encoded(*codec, "ab\n", {.symbols = SymbolForm::chars}) == "0100\n");
  for (const CodedForm form : {CodedForm::text, CodedForm::raw, CodedForm::packed}) {
    CHECK(refusal_of([&] {
            return stream_encoded(*named_codec("97=0,98=1"), std::string(700'000, 'a') + "c",
                                  {.symbols = SymbolForm::bytes, .form = form, .threads = 2});
          }) == "at byte 700000: the code has no codeword for the value 99");
  }
}

TEST_CASE("symbols that are white space can be tokens, and words are their own symbols") {
  const GraphCodec spaces(Code::from_table({{" ", "0"}, {"a", "1"}}));
  CHECK(stream_decoded(spaces, "101") == "a \\x20 a\n");
  CHECK(stream_encoded(spaces, "a \\x20 \\s") == "100\n");
  const auto regular = named_codec("regex:1*0");
  CHECK(stream_decoded(*regular, "110010") == "110 0 10\n");
  CHECK(stream_encoded(*regular, "110 0") == "1100\n");
  CHECK(refusal_of([&] { return stream_encoded(*regular, "00"); }) ==
        "line 1: '00' is not a word of the code");
}

TEST_CASE("a token never reads back as another symbol") {
  const GraphCodec twins(
      Code::from_table({{" ", "00"}, {"\\x20", "01"}, {std::string(1, '\0'), "10"}, {"\ufeff", "11"}}));
  CHECK(stream_decoded(twins, "000110") == "\\x20 \\x5cx20 \\x00\n");
  for (const std::string letters : {"0001\n", "1010\n", "1100\n"}) {
    CHECK(stream_encoded(twins, stream_decoded(twins, letters)) == letters);
  }
}

TEST_CASE("letters that text would lose are refused") {
  const GraphCodec line_ends(Code::from_table({{"a", "\n"}, {"b", "1"}}));
  CHECK(stream_decoded(line_ends, "1\n") == "|the code has the letter '\\x0a', which would be lost in text");
  const StreamOptions packed{.form = CodedForm::packed};
  CHECK(stream_decoded(line_ends, stream_encoded(line_ends, "a b", packed), packed) == "a b\n");
}

TEST_CASE("a stream that expands greatly is written as it is decoded") {
  // Each 1 stands for 1024 zeros, so one read of the input would be 256 MB. The output fails at its first
  // byte.
  const auto runs = named_codec("adaptive-golomb");
  const StreamOptions options{.symbols = SymbolForm::bytes, .form = CodedForm::raw};
  struct FirstWrite : std::streambuf {
    std::streamsize xsputn(const char* /*bytes*/, std::streamsize count) override {
      size = std::max(size, count);
      return 0;
    }
    std::streamsize size = 0;
  } sink;
  std::istringstream in(std::string(512, '\xff') + '\0' + std::string(1 << 18, '\xff'));
  std::ostream out(&sink);
  CHECK_THROWS_AS(decode_stream(*runs, in, out, options), InputError);
  CHECK(sink.size <= 4 << 20);
}

TEST_CASE("every flipped bit and every truncation of a packed stream is detected") {
  const auto codec = named_codec("a=0,b=10,c=11");
  const StreamOptions options{.form = CodedForm::packed};
  const std::string packed = stream_encoded(*codec, "a b c c b a c", options);
  for (std::size_t bit = 0; bit < packed.size() * 8; ++bit) {
    std::string damaged = packed;
    damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ 1 << bit % 8);
    CHECK(stream_decoded(*codec, damaged, options).starts_with('|'));
  }
  for (std::size_t size = 0; size < packed.size(); ++size) {
    CHECK(stream_decoded(*codec, packed.substr(0, size), options).starts_with('|'));
  }
  CHECK(contains(stream_decoded(*codec, packed + '\0', options), "more bytes follow"));
  CHECK(contains(stream_decoded(*named_codec("a=0,b=11,c=10"), packed, options), "another code"));
  CHECK(stream_decoded(*named_codec("c=11,b=10,a=0"), packed, options) == "a b c c b a c\n");
  CHECK(
      contains(stream_decoded(*codec, packed.substr(0, 4) + '\2' + packed.substr(5), options), "version 2"));
  CHECK(contains(stream_decoded(*codec, packed, {.form = CodedForm::packed, .limits = {.block_size = 1}}),
                 "block-size limit"));
  CHECK_THROWS_AS(stream_encoded(*named_codec("0,01,10"), "0", options), PropertyError);
}

TEST_CASE("a packed stream gives only its verified blocks") {
  const auto codec = named_codec("97=0000000,98=1");
  const std::string message(1'000'000, 'a');
  for (const unsigned threads : {1U, 3U}) {
    const StreamOptions options{.symbols = SymbolForm::bytes, .form = CodedForm::packed, .threads = threads};
    std::string packed = stream_encoded(*codec, message, options);
    CHECK((packed ==
           stream_encoded(*codec, message, {.symbols = SymbolForm::bytes, .form = CodedForm::packed})));
    packed[packed.size() / 2] ^= 1;
    const std::string decoded = stream_decoded(*codec, packed, options);
    CHECK(decoded.find('|') > 0);
    CHECK(decoded.find('|') < message.size() / 2);
    CHECK(decoded.find_first_not_of('a') == decoded.find('|'));
    CHECK(contains(decoded, "is damaged"));
  }
}

}  // namespace codomata::testing
