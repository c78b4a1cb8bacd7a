// Streams that others recorded: they start anywhere, and their bytes may go low bit first.
#include <doctest/doctest.h>

#include "support/generated.hpp"

namespace codomata::testing {
namespace {

const std::string capture_bits = "011010001110010101111000001011011100100110100010";

// Each bit is sent as its sum with the one before, so the first bit depends on the state.
constexpr std::string_view precoder =
    R"({"format": "codomata-encoder", "version": 1, "rate": [1, 1], "initial": "low",
  "edges": [{"from": "low", "input": "0", "output": "0", "to": "low"},
            {"from": "low", "input": "1", "output": "1", "to": "high"},
            {"from": "a", "input": "0", "output": "0", "to": "low"},
            {"from": "a", "input": "1", "output": "1", "to": "low"},
            {"from": "high", "input": "0", "output": "1", "to": "high"},
            {"from": "high", "input": "1", "output": "0", "to": "low"}]})";

Finished decode_chars(const std::string& code, const std::string& letters, std::vector<std::string> options) {
  options.insert(options.begin(), {"decode", code, "--symbols", "chars"});
  return run_command(options, letters);
}

}  // namespace

TEST_CASE("a capture may start inside a byte, and its errors count from its start") {
  CHECK(output_of_command({"decode", "a=0,b=10,c=11", "--skip", "3"}, "111 0 10 11") == "a b c\n");
  CHECK(output_of_command({"decode", "gamma", "--as", "raw", "--skip", "11"}, "\xff\xf4\xd0") == "1 2 3 2\n");
  CHECK(output_of_command({"decode", "gamma", "--as", "raw", "--skip", "3", "--bit-order", "lsb"},
                          "\x2f\x0b") == "1 2 3 2\n");
  const Finished bad = run_command({"decode", "a=0,b=100", "--skip", "3"}, "111 0 101");
  CHECK(contains(bad.err, "at bit 6: no codeword has '1' here (the word starts at bit 4)"));
  CHECK(contains(run_command({"decode", "gamma", "--skip", "9"}, "111").err,
                 "among the 9 bits that are skipped"));
  CHECK(run_command({"decode", "gamma", "--skip", "1", "--as", "packed"}, "").status == 2);
  CHECK(run_command({"decode", "0,11", "--skip", "1", "--decoder", "two-way"}, "00").status == 2);
}

TEST_CASE("a capture of an encoder decodes from each codeword, in its state or in any") {
  const Scratch scratch;
  const std::string rll =
      scratch.write("rll.json", output_of_command({"design", "rll:1,7", "--rate", "2:3", "-o", "-"}));
  for (const auto& [code, p, q, states] :
       {std::tuple(std::string("mfm"), 1U, 2U, 2), {"franaszek", 1U, 2U, 6}, {rll, 2U, 3U, 4}}) {
    const std::string letters = output_of_command({"encode", code, "--symbols", "chars"}, capture_bits);
    for (std::size_t block = 1; block < 8; ++block) {
      CAPTURE(code);
      CAPTURE(block);
      const std::string rest = capture_bits.substr(block * p);
      const std::string skip = std::to_string(block * q);
      const Finished any = decode_chars(code, letters, {"--skip", skip, "--start-state", "any"});
      CHECK(any.out.size() == rest.size());
      CHECK(any.out.substr(any.status == 0 ? 0 : 3 * p) == rest.substr(any.status == 0 ? 0 : 3 * p));
      if (code == "mfm") CHECK(any.status == 0);
      bool has_state = false;
      for (int state = 0; state < states; ++state) {
        const Finished named =
            decode_chars(code, letters, {"--skip", skip, "--start-state", std::to_string(state)});
        has_state = has_state || (named.status == 0 && named.out == rest);
      }
      CHECK(has_state);
    }
  }
  CHECK(decode_chars("mfm", "0010", {}).status == 1);
  CHECK(decode_chars("mfm", "0010", {"--start-state", "1"}).out == "00");
  CHECK(contains(decode_chars("mfm", "0011", {"--start-state", "any"}).err, "near bit 3"));
}

TEST_CASE("a state has its file's name, and a first block that depends on it is no certain one") {
  const Scratch scratch;
  const std::string code = scratch.write("precoder.json", std::string(precoder));
  CHECK(decode_chars(code, "1101", {"--start-state", "low"}).out == "1011");
  CHECK(decode_chars(code, "1101", {"--start-state", "high"}).out == "0011");
  const Finished any = decode_chars(code, "1101", {"--start-state", "any"});
  CHECK(any.status == 1);
  CHECK(any.out.substr(1) == "011");
  CHECK(contains(decode_chars(code, "1", {"--start-state", "0"}).err, "the states are 'low', 'high'"));
  CHECK(contains(decode_chars("0,1", "1", {"--start-state", "any"}).err,
                 "--start-state is for channel encoders"));

  const std::string stuffing = scratch.write(
      "stuffing.json", output_of_command({"design", "rll:0,2", "--method", "stuffing", "-o", "-"}));
  const Finished open = decode_chars(stuffing, "1", {"--start-state", "any"});
  CHECK(open.status == 1);
  CHECK(contains(open.err, "--start-state must name a state"));
}

TEST_CASE("an encoder may read each byte from its low bit") {
  const std::vector<std::string> low{"mfm", "--symbols", "bytes", "--data-bit-order", "lsb"};
  const auto run = [&](const std::string& verb, const std::string& form, const std::string& input) {
    std::vector<std::string> words{verb, "--as", form};
    words.insert(words.end(), low.begin(), low.end());
    return output_of_command(words, input);
  };
  const std::string letters =
      output_of_command({"encode", "mfm", "--symbols", "chars"}, "1000 0010 1100 0110");
  CHECK(run("encode", "text", "Ac") == letters);
  CHECK(run("decode", "text", letters) == "Ac");
  CHECK(output_of_command({"decode", "mfm", "--symbols", "bytes", "--as", "packed"},
                          run("encode", "packed", "Ac")) == "Ac");
  CHECK(CompiledCode({"mfm", "--data-bit-order", "lsb"}).encode("65 99") == run("encode", "raw", "Ac"));
  CHECK(run_command({"encode", "mfm", "--data-bit-order", "lsb"}, "01").status == 2);
  CHECK(run_command({"encode", "gamma", "--symbols", "bytes", "--data-bit-order", "lsb"}, "a").status == 2);
}

}  // namespace codomata::testing
