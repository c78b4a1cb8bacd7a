// The library, the C and the Verilog on random codes and random damage.
#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/codes/integer/codec.hpp>
#include <codomata/codes/integer/family.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "support/encoder_runs.hpp"
#include "support/first_errors.hpp"
#include "support/generated.hpp"
#include "support/loop_watch.hpp"

namespace codomata::testing {
namespace {

// Of up to four states, with any targets and codewords. It need not be lossless.
Transducer random_channel_machine(Random& random, std::size_t block_bits, Letter radix,
                                  std::uint32_t shortest, std::uint32_t longest) {
  const std::uint32_t states = random.between(2, 4);
  TransducerBuilder builder(Alphabet::binary(), Alphabet::digits(radix));
  builder.set_initial(builder.add_states(states));
  for (std::uint32_t state = 0; state < states; ++state) {
    builder.set_final(state_at(state));
    for (const Word& block : all_words_up_to(block_bits)) {
      if (block.size() < block_bits) continue;
      const Word codeword = random.word(random.between(shortest, longest), radix);
      builder.add_edge(state_at(state), state_at(random.below(states)), block, codeword);
    }
  }
  return std::move(builder).build();
}

struct EncoderShape {
  Rate rate;
  Letter radix;
};

// Whether a decoder has a window, with memory, with anticipation, and whether the encoder has a tail.
using DecoderTraits = std::array<bool, 4>;

FixedRateEncoder random_encoder_with(Random& random, EncoderShape shape, DecoderTraits traits) {
  const auto length = static_cast<std::uint32_t>(shape.rate.q);
  for (int trial = 0; trial < 100'000; ++trial) {
    FixedRateEncoder encoder(random_channel_machine(random, shape.rate.p, shape.radix, length, length));
    if (encoder.machine().state_count() == 1 || !look_ahead(encoder)) continue;
    const auto window = sliding_window(encoder);
    const DecoderTraits found{static_cast<bool>(window), window && window->memory > 0,
                              window && window->anticipation > 0, tail_length(encoder) > 0};
    if (found == traits) return encoder;
  }
  throw std::runtime_error("no random encoder has these traits");
}

void check_census(const StreamCensus& census, int least) {
  CHECK(census.sound > least);
  CHECK(census.wrong_letter > least);
  CHECK(census.unused_letter > least / 2);
  CHECK(census.wrong_end > least / 2);
}

}  // namespace

TEST_CASE("all decoders of a random fixed-rate encoder flag the same first error") {
  Random random(1);
  StreamCensus census;
  const LoopWatch watch;
  for (const EncoderShape shape :
       {EncoderShape{{1, 2}, 2}, {{2, 4}, 2}, {{1, 1}, 5}, {{2, 2}, 3}, {{3, 3}, 3}}) {
    for (const DecoderTraits traits : {DecoderTraits{true, false, false, false},
                                       {true, true, false, false},
                                       {true, false, true, true},
                                       {true, true, true, true},
                                       {false, false, false, false},
                                       {false, false, false, true}}) {
      const FixedRateEncoder encoder = random_encoder_with(random, shape, traits);
      CAPTURE(file_of(encoder));
      check_first_errors(EncoderCodec(encoder), 256, random, census);
    }
  }
  for (const FixedRateEncoder& encoder : {mfm_encoder(), franaszek_encoder()})
    check_first_errors(EncoderCodec(encoder), 256, random, census);
  check_census(census, 100);
  CHECK(watch.ran(TunedLoop::classes_of_blocks));
}

TEST_CASE("all decoders of a random variable-rate encoder flag the same first error") {
  Random random(2);
  StreamCensus census;
  for (Letter round = 0; round < 8;) {
    const VariableRateEncoder encoder(random_channel_machine(random, 1, 2 + round % 4, 1, 3));
    if (!determinize(encoder.code().decoder_graph())) continue;
    ++round;
    CAPTURE(file_of(encoder));
    check_first_errors(EncoderCodec(encoder), 256, random, census);
  }
  check_census(census, 20);
}

TEST_CASE("all decoders of a random table flag the same first error") {
  Random random(3);
  StreamCensus census;
  for (Letter round = 0; round < 16;) {
    const Letter radix = 2 + round / 2 % 4;
    Table table = random_table(random, random.between(2, 6), 4, radix);
    for (TableRow& row : table) {
      if (round % 2 == 0) row.codeword = Alphabet::digits(radix).spell(random.word(3, radix));
    }
    const GraphCodec codec(Code::from_table(table, Alphabet::digits(radix)));
    if (!determinize(codec.code().decoder_graph())) continue;
    ++round;
    CAPTURE(round);
    check_first_errors(codec, codec.code().symbols().size(), random, census);
  }
  check_census(census, 40);
}

TEST_CASE("the library and the C flag the same first error in an integer code") {
  Random random(4);
  StreamCensus census;
  for (const char* name :
       {"gamma", "fibonacci-c2", "golomb:3", "leb128", "reversible-rice:2", "start-stop:2,3,1"})
    check_first_errors(IntegerCodec(integer_code(name), {}), 20, random, census);
  CHECK(census.wrong_letter > 0);
  CHECK(census.wrong_end > 40);
}

TEST_CASE("decode names the first error of a stream that is also cut") {
  for (const std::string symbols : {"tokens", "bytes"}) {
    for (const std::string letters : {"0111010", "01110100"}) {
      const Finished run = run_command({"decode", "mfm", "--symbols", symbols}, letters);
      CHECK(run.status != 0);
      CHECK(contains(run.err, " bit 2"));
    }
  }
}

TEST_CASE("a sliding-block decoder finds an error that none of its windows shows") {
  const Scratch scratch;
  // The signs must alternate, however many zeros lie between them.
  const std::string code = scratch.write("signs.att", "0 0 a 0\n0 1 b p\n1 1 a 0\n1 0 b n\n0\n1\n");
  const Finished run = run_command({"decode", code, "--decoder", "sliding-block"}, "p000p0n");
  CHECK(run.out == "b a a a b a b\n");
  CHECK(run.status == 1);
  CHECK(contains(run.err, "letter 4"));
}

}  // namespace codomata::testing
