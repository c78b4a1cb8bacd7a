// Channel encoders where they could be slow: with a disparity to check, in long blocks, and on damaged input.
#include <random>

#include <codomata/automata/power.hpp>
#include <codomata/codomata.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

// The peer for 8b/10b. One look-up gives a codeword's byte, and for each disparity the next, or an error.
class CodewordLoop {
 public:
  explicit CodewordLoop(const Transducer& encoder) : initial_(index_of(encoder.initial_states()[0])) {
    entries_.fill(bad | bad << 2 | bad << 4);
    const auto number = [](WordView bits) { return std::stoul(Alphabet::binary().spell(bits), nullptr, 2); };
    for (const EdgeId edge : encoder.edges()) {
      std::uint16_t& entry = entries_.at(number(encoder.output(edge)));
      entry ^= static_cast<std::uint16_t>((bad ^ 2 * index_of(encoder.target(edge)))
                                          << 2 * index_of(encoder.source(edge)));
      entry = static_cast<std::uint16_t>((entry & 0xff) | number(encoder.input(edge)) << 8);
    }
  }

  // Precondition: 8 bytes follow the last codeword, and the bytes are a multiple of 4.
  [[nodiscard]] bool decode(const std::uint8_t* in, std::span<char> bytes) const {
    unsigned disparity = 2 * initial_;
    for (char *out = bytes.data(), *end = out + bytes.size(); out != end; in += 5) {
      const std::uint64_t words = load_big_endian(in);
      for (const unsigned shift : {54U, 44U, 34U, 24U}) {
        const unsigned entry = entries_[words >> shift & 1023];
        disparity = entry >> disparity & 3;
        if (disparity == bad) return false;
        *out++ = static_cast<char>(entry >> 8);
      }
    }
    return true;
  }

 private:
  static constexpr unsigned bad = 1;
  std::array<std::uint16_t, 1024> entries_{};
  unsigned initial_;
};

struct Line {
  Line(const AnyCode& code, const std::string& data)
      : encoder(code.codec().encoder(SymbolForm::bytes, {})),
        decoder(code.codec().decoder(SymbolForm::bytes, std::nullopt, {})),
        message(data),
        letters(encoder.apply(message)) {}

  void encode() { letters.clear(), encoder.apply(message, letters); }
  void decode() { back.clear(), decoder.apply(letters.bits(), back); }
  void check() const { require(back.bits().chars() == message.chars(), "the data does not come back"); }

  Transcoder encoder;
  Transcoder decoder;
  BitSpan message;
  BitWriter letters;
  BitWriter back{};
};

void race_disparity(const AnyCode& code, const std::string& data) {
  Line line(code, data);
  const CodewordLoop loop(std::get<FixedRateEncoder>(encoder_of(code)->definition()).machine());
  BitWriter padded = line.letters;
  padded.write(0, 64);
  std::string theirs(data.size(), '\0');
  const auto seconds =
      median_seconds({[&] { line.decode(); },
                      [&] { require(loop.decode(padded.bits().bytes().data(), theirs), "a bad codeword"); }},
                     9);
  line.check();
  require(theirs == data, "the loop is wrong");
  print_contest({"Decode 8b/10b", "one look-up a codeword", 1, data.size()}, seconds[0], seconds[1]);
}

void race_blocks(const std::string& name, const AnyCode& wide, const AnyCode& narrow,
                 const std::string& data) {
  Line ours(wide, data);
  Line theirs(narrow, data);
  const auto seconds = median_seconds(
      {[&] { ours.encode(); }, [&] { theirs.encode(); }, [&] { ours.decode(); }, [&] { theirs.decode(); }},
      5);
  ours.check();
  theirs.check();
  print_contest({"Encode " + name + " in 16-bit blocks", "8-bit blocks", 0.5, data.size()}, seconds[0],
                seconds[1]);
  print_contest({"Decode " + name + " in 16-bit blocks", "8-bit blocks", 0.5, data.size()}, seconds[2],
                seconds[3]);
}

void race_errors(const std::string& name, const AnyCode& code, const std::string& data) {
  constexpr std::size_t spacing = 10'000;
  Line clean(code, data);
  Line noisy(code, data);
  std::vector<std::uint8_t> bytes(clean.letters.bits().bytes().begin(), clean.letters.bits().bytes().end());
  std::mt19937 random(1);
  for (std::size_t start = 0; start + 2 * spacing < clean.letters.size(); start += spacing) {
    const std::size_t bit = start + random() % spacing;
    bytes[bit / 8] ^= static_cast<std::uint8_t>(0x80 >> bit % 8);
  }
  noisy.letters.clear();
  noisy.letters.write(BitSpan(bytes).first(clean.letters.size()));
  const auto seconds = median_seconds({[&] { noisy.decode(); }, [&] { clean.decode(); }}, 5);
  clean.check();
  require(noisy.back.size() == clean.back.size(), "errors change the length");
  print_contest({"Decode " + name + ", an error in 10,000 bits", "clean", 0.33, data.size()}, seconds[0],
                seconds[1]);
}

const Benchmark line_speed("speed-line", [](const Context& context) {
  const std::string data = repeated_corpus(context, contest_sizes[0]);
  const AnyCode fibre = load(context.path("tables/8b10b.json"));
  const auto in_blocks = [](const FixedRateEncoder& encoder, std::size_t bits) {
    return encoder_code(FixedRateEncoder(power(encoder.machine(), bits)));
  };
  const AnyCode wide = design(rll(0, 4), {16, 17});
  print_contest_heading();
  race_disparity(fibre, data);
  race_blocks("`mfm`", in_blocks(mfm_encoder(), 16), in_blocks(mfm_encoder(), 8), data);
  race_blocks("`franaszek`", in_blocks(franaszek_encoder(), 16), in_blocks(franaszek_encoder(), 8), data);
  race_blocks("`rll:0,4`", wide, design(rll(0, 4), {8, 9}), data);
  race_errors("8b/10b", fibre, data);
  race_errors("`mfm`", load("mfm"), data);
  race_errors("`franaszek`", load("franaszek"), data);
  race_errors("`franaszek` at 8:16", in_blocks(franaszek_encoder(), 8), data);
  race_errors("`rll:1,7`", design(rll(1, 7), {2, 3}), data);
  race_errors("`rll:0,4` at 16:17", wide, data);
});

}  // namespace
}  // namespace codomata::bench
