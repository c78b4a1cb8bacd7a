// Streams from memory to memory do what those between iostreams do.
#include <doctest/doctest.h>

#include <codomata/codes/make_code.hpp>

#include "support/brute_force.hpp"
#include "support/streams.hpp"

namespace codomata::testing {
namespace {

// What is written, and then the error.
std::string decoded_in_memory(const AnyCode& code, const std::string& coded, const StreamOptions& options) {
  BitWriter plain;
  plain.write_bytes("kept");
  try {
    code.decode(BitSpan(coded).bytes(), plain, options);
  } catch (const InputError& error) {
    plain.write_bytes(error.what());
  }
  return std::string(plain.bits().chars());
}

std::string decoded_in_streams(const AnyCode& code, const std::string& coded, const StreamOptions& options) {
  std::istringstream in(coded);
  std::ostringstream out;
  out << "kept";
  try {
    code.decode(in, out, options);
  } catch (const InputError& error) {
    out << error.what();
  }
  return out.str();
}

}  // namespace

TEST_CASE("a stream in memory has the same bytes and the same errors in each form") {
  Random random(1);
  std::string message(600'000, '\0');
  for (char& byte : message) byte = static_cast<char>(random.below(random.between(1, 9)));
  const AnyCode huffman = huffman_code(message);
  for (const auto& [code, form, threads] : {std::tuple(huffman, CodedForm::packed, 1U),
                                            {huffman, CodedForm::packed, 2U},
                                            {huffman, CodedForm::raw, 1U},
                                            {huffman, CodedForm::text, 1U},
                                            {rice(1), CodedForm::packed, 1U}}) {
    StreamOptions options{.symbols = SymbolForm::bytes, .form = form, .threads = threads};
    BitWriter coded;
    CHECK(code.encode(BitSpan(message).bytes(), coded, options).symbols == message.size());
    std::string bytes(coded.bits().chars());
    CHECK((bytes == encoded_by(code.codec(), message, options)));
    options.count = message.size();
    CHECK((decoded_in_memory(code, bytes, options) == "kept" + message));
    std::string damaged = bytes;
    damaged[bytes.size() * 3 / 4] ^= 0x40;
    for (const std::string& bad :
         {damaged, bytes.substr(0, bytes.size() / 2), bytes.substr(0, 9), bytes + "0", std::string()})
      CHECK((decoded_in_memory(code, bad, options) == decoded_in_streams(code, bad, options)));
  }
}

}  // namespace codomata::testing
