#include <doctest/doctest.h>

#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/constrained/source.hpp>
#include <codomata/constrained/word_pairs.hpp>

namespace codomata {
namespace {

using NameAndLine = std::pair<std::string, std::optional<std::uint64_t>>;

NameAndLine place_of_fault(const std::invocable auto& action) {
  try {
    static_cast<void>(action());
  } catch (const InputError& error) {
    return {error.place().name, error.place().line};
  }
  return {"no error", std::nullopt};
}

}  // namespace

TEST_CASE("the errors of sources and encoders carry their place") {
  const auto in_source = [](const std::string& content) {
    return place_of_fault([&] { return read_source({"s.txt", content}, Alphabet::of_characters("ab")); });
  };
  CHECK(in_source("hello") == NameAndLine{"s.txt", std::nullopt});
  CHECK(in_source("0 0 c\n") == NameAndLine{"s.txt", std::nullopt});
  CHECK(in_source("a b\na 1 1\nb 1 2\n") == NameAndLine{"s.txt", 3});
  CHECK(place_of_fault([] {
          return read_encoder({"e.json", "{\n\"format\": 1}"});
        }) == NameAndLine{"e.json", 2});

  Transcoder reader = EncoderCodec(mfm_encoder()).plain(SymbolForm::chars, {}).reader.value();
  BitWriter bits;
  CHECK(place_of_fault([&] { reader.apply(BitSpan(std::string_view("01\n12")), bits); }) ==
        NameAndLine{"", 2});
}

}  // namespace codomata
