// Generated C and Verilog against the library, on published codes and real data.
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/constrained/export.hpp>

#include "data.hpp"
#include "support/first_errors.hpp"
#include "support/generated.hpp"

namespace codomata::testing {
namespace {

std::string designed_rll_encoder(const Scratch& scratch) {
  return scratch.write("rll.json", output_of_command({"design", "rll:1,7", "--rate", "2:3", "-o", "-"}));
}

// The bytes of a program that are symbols of the code.
std::string real_data_for(const std::string& code, std::size_t size) {
  std::string data = contents_of(data_path("corpus/obj1")).substr(4000, size);
  if (code == "gamma" || code == "fibonacci") std::erase(data, '\0');
  if (contains(code, "jpeg"))
    std::erase_if(data, [](char byte) { return (byte & 15) > 10 || (byte & 15) == 0; });
  return data;
}

Circuit circuit_of(const std::string& definition) {
  Catalogue catalogue = standard_catalogue();
  add_encoders(catalogue);
  return circuit(*catalogue.load(definition));
}

}  // namespace

TEST_CASE("generated C matches the library on real data") {
  const Scratch scratch;
  for (const std::string& code : std::vector<std::string>{
           "franaszek", designed_rll_encoder(scratch), data_path("tables/8b10b.json"),
           data_path("tables/jpeg-luma-ac.tsv"), data_path("tables/hpack.tsv"), "gamma", "fibonacci"}) {
    CAPTURE(code);
    const std::string data = real_data_for(code, 3000);
    CHECK(CompiledCode({code}).encode(as_numbers(data)) ==
          output_of_command({"encode", code, "--symbols", "bytes", "--as", "raw", "--pad", "1"}, data));
  }
}

TEST_CASE("generated C keeps to HPACK's rules for the end of a string") {
  const CompiledCode hpack({data_path("tables/hpack.tsv"), "--symbols", "bytes"});
  CHECK(hpack.try_decode("\x1f") == "97 ok");
  CHECK(hpack.try_decode("\x1f\xff") == "97 bad");
  CHECK(hpack.try_decode("\x18") == "bad");
  CHECK(hpack.try_decode("\xff\xff\xff\xfc\x7f") == "bad");  // the symbol 256, and then an a
}

TEST_CASE("the library, the C and the Verilog flag the same first error in 8b/10b") {
  const EncoderCodec codec(read_encoder(read_text(data_path("tables/8b10b.json"))));
  Random random(1);
  StreamCensus census;
  check_first_errors(codec, 256, random, census);
  CHECK(census.wrong_letter > 10);

  const std::string wrong_disparity = "1100011011";
  CHECK(decoded_by_verilog(data_path("tables/8b10b.json"), {wrong_disparity, wrong_disparity, "1100010100"},
                           8) == "3x3.");
}

TEST_CASE("generated Verilog matches the library on real data with stalls, and synthesizes") {
  const Scratch scratch;
  for (const std::string& code :
       std::vector<std::string>{"franaszek", designed_rll_encoder(scratch), data_path("tables/8b10b.json"),
                                data_path("tables/jpeg-luma-ac.tsv")}) {
    CAPTURE(code);
    const Circuit design = circuit_of(code);
    const std::string data = real_data_for(code, 300);
    const Alphabet& symbols = design.encoder.input_alphabet();
    const TestMessage message{
        symbols.parse(design.plain == PlainKind::bits ? BitSpan(data).to_string() : as_numbers(data)),
        Alphabet::binary().parse(output_of_command({"encode", code, "--symbols", "bytes"}, data))};
    std::ostringstream verilog;
    write_verilog(verilog, design, SourceName("code"));
    write_testbench(verilog, design, SourceName("code"), message);
    CHECK(contains(verilog.str(), "sliding-block") == (design.plain == PlainKind::bits));
    CHECK(simulate(verilog.str()) == "PASS\n");
    synthesize(verilog.str());
  }
}

}  // namespace codomata::testing
