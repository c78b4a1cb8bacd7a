// The generated reader of one symbol, on this processor and on a simulated AVR.
#include <random>
#include <regex>

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <codomata/codomata.hpp>

#include "support/generated.hpp"

namespace codomata::testing {
namespace {

// It reads a field of 3 bits before each symbol, and prints both, and at the end the status.
constexpr std::string_view reader_driver = R"(
#include <stdio.h>
#include "reader.c"
int main(void) {
  static uint8_t bytes[4096];
  BITS in = {bytes, bytes, 0};
  codomata_read_status status;
  uint32_t field;
  code_value symbol;
  in.end += fread(bytes, 1, sizeof bytes, stdin);
  while ((status = FIELD(&in, 3, &field)) == CODOMATA_READ && (status = code_read_symbol(&in, &symbol)) == CODOMATA_READ)
    printf("%u %lld ", (unsigned)field, (long long)symbol);
  printf("%s at %d", status == CODOMATA_CUT ? "cut" : "bad", (int)(8 * (in.next - bytes) + in.used));
  return 0;
})";

constexpr std::string_view avr_driver = R"(
#include <avr/io.h>
#include <avr/sleep.h>
#define CODE_DECLARATIONS_ONLY
#include "reader.c"
static const uint8_t bytes[] = {BYTES};
static void put(char letter) {
  while (!(UCSR0A & 1 << UDRE0)) continue;
  UDR0 = letter;
}
int main(void) {
  codomata_msb_bits in = {bytes, bytes + sizeof bytes, 0};
  code_value symbol;
  UCSR0B = 1 << TXEN0;
  while (code_read_symbol(&in, &symbol) == CODOMATA_READ) {
    put('<'), put('0' + symbol / 100), put('0' + symbol / 10 % 10), put('0' + symbol % 10), put('>'), put('\n');
  }
  sleep_mode();
})";

std::string output_of_tool(const std::vector<std::string>& words, const std::string& input = "") {
  const Finished finished = run_program(words, input);
  REQUIRE_MESSAGE(finished.status == 0, finished.err);
  return finished.out + finished.err;
}

template <BitOrder Order>
std::string read_by_library(const auto& coder, const std::string& bytes) {
  BasicBitReader<Order> in(bytes);
  for (std::string text;;) {
    const auto field = in.try_read(3);
    if (!field) return text + fmt::format("cut at {}", in.position());
    const auto symbol = in.try_read(coder);
    if (!symbol)
      return text +
             fmt::format("{} at {}", symbol.witness().is_end_of_input() ? "cut" : "bad", in.position());
    text += fmt::format("{} {} ", *field, static_cast<long long>(*symbol));
  }
}

template <BitOrder Order>
void check_reader(const AnyCode& code, const auto& coder) {
  const Scratch scratch;
  const std::string order = Order == BitOrder::high_first ? "msb" : "lsb";
  const std::string reader = scratch.write("reader.c", to_c_reader(code, "code", Order));
  output_of_tool({"g++", "-x", "c++", "-fsyntax-only", "-Wall", "-Wextra", "-Werror", reader});
  output_of_tool({"gcc", "-std=c99", "-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Werror",
                  "-fsanitize=undefined", "-DBITS=codomata_" + order + "_bits",
                  "-DFIELD=codomata_" + order + "_field", scratch.write("main.c", std::string(reader_driver)),
                  "-o", scratch.path("main")});
  std::mt19937 random(1);
  for (std::size_t size = 0; size < 400; size += 1 + size / 4) {
    std::string bytes(size, '\0');
    for (char& byte : bytes) byte = static_cast<char>(random());
    CHECK(output_of_tool({scratch.path("main")}, bytes) == read_by_library<Order>(coder, bytes));
  }
}

// The lengths of the luminance AC code in ITU-T T.81, table K.5, with its symbols in another order.
PrefixCoder jpeg_ac_coder(std::vector<std::uint8_t>& symbols) {
  symbols = {0x00, 0xf0};
  for (unsigned at = 0; at < 160; ++at)
    symbols.push_back(static_cast<std::uint8_t>(at % 16 * 16 + at / 16 + 1));
  const std::array<std::uint8_t, 16> counts{0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125};
  return PrefixCoder::from_counts(counts, symbols, Incomplete::allowed);
}

}  // namespace

TEST_CASE("a generated reader does what the library's does, in both bit orders") {
  for (const AnyCode& table : {load("a=0,b=10,*/=110,d=11100"), load("700=1,5=01,0=001,9=000")}) {
    check_reader<BitOrder::high_first>(table, PrefixCoder(table));
    check_reader<BitOrder::low_first>(table, PrefixCoder(table));
  }
  const AnyCode signed_code = exp_golomb(0, {.sign = SignMapping::h264});
  check_reader<BitOrder::high_first>(signed_code, SignedCoder(signed_code));
  check_reader<BitOrder::low_first>(golomb(5), IntegerCoder(golomb(5)));
  check_reader<BitOrder::high_first>(leb128(), IntegerCoder(leb128()));
  CHECK(contains(run_command({"export", "0,01", "--to", "c", "--reader"}).err, "'0' begins '01'"));
  CHECK(run_command({"export", "mfm", "--to", "c", "--reader"}).status == 2);
}

TEST_CASE("the reader of JPEG's AC code fits an AVR, and runs on one") {
  const Scratch scratch;
  std::vector<std::uint8_t> symbols;
  const AnyCode code = jpeg_ac_coder(symbols).code();
  const std::string reader = scratch.write("reader.c", to_c_reader(code));
  const std::string object = scratch.path("reader.o");
  output_of_tool({"avr-gcc", "-mmcu=atmega328p", "-Os", "-std=c99", "-Wall", "-Wextra", "-Werror",
                  "-fstack-usage", "-c", reader, "-o", object});
  const std::string sizes = output_of_tool({"avr-size", object});
  const std::string usage = contents_of(scratch.path("reader.su"));
  std::smatch size;
  std::smatch stack;
  REQUIRE(std::regex_search(sizes, size, std::regex(R"((\d+)\s+(\d+)\s+(\d+))")));
  REQUIRE(std::regex_search(usage, stack, std::regex(R"((\d+)\s+static)")));
  constexpr int bits_and_symbol = 6;
  CHECK(std::stoi(size[1]) <= 1024);
  CHECK(std::stoi(size[2]) + std::stoi(size[3]) + std::stoi(stack[1]) + bits_and_symbol <= 32);

  while (code.encode(symbols).size() % 8 != 0) symbols.push_back(symbols[2]);
  output_of_tool({"avr-gcc", "-mmcu=atmega328p", "-Os",
                  fmt::format("-DBYTES={}", fmt::join(code.encode(symbols).bytes(), ",")),
                  scratch.write("main.c", std::string(avr_driver)), object, "-o", scratch.path("main.elf")});
  const std::string printed = output_of_tool(
      {"timeout", "60", "simavr", "-m", "atmega328p", "-f", "16000000", scratch.path("main.elf")});
  std::vector<std::uint8_t> read;
  const std::regex number(R"(<(\d+)>)");
  for (std::sregex_iterator match(printed.begin(), printed.end(), number); match != std::sregex_iterator();
       ++match)
    read.push_back(static_cast<std::uint8_t>(std::stoi((*match)[1])));
  CHECK(read == symbols);
}

}  // namespace codomata::testing
