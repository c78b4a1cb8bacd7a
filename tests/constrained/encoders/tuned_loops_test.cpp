// The encoders reach the tables that are meant for them, and these do what the walk does.
#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/power.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "support/encoder_runs.hpp"
#include "support/loop_watch.hpp"

namespace codomata::testing {
namespace {

// Blocks of 4 bits, each followed by a parity bit that runs on through the message, or starts anew.
FixedRateEncoder parity_encoder(std::size_t states) {
  TransducerBuilder builder(Alphabet::binary(), Alphabet::binary());
  builder.set_initial(builder.add_states(states));
  for (std::size_t state = 0; state < states; ++state) {
    builder.set_final(state_at(state));
    for (unsigned block = 0; block < 16; ++block) {
      const Word bits{block / 8, block / 4 % 2, block / 2 % 2, block % 2};
      const auto parity = static_cast<Letter>((state + std::popcount(block)) % 2);
      builder.add_edge(state_at(state), state_at(parity % states), bits, joined(bits, Word{parity}));
    }
  }
  return FixedRateEncoder(std::move(builder).build());
}

void check_loops(const auto& encoder, TunedLoop encoding, TunedLoop decoding) {
  CAPTURE(encoder.machine().edge_count());
  const EncoderCodec codec(encoder);
  const std::string message = seeded_bytes(9 * 1000, 1);
  const Packing bits = Packing::of_letters(Alphabet::binary());
  const BitWriter walked = walking_runner(encoder.machine(), {bits, bits}).apply(BitSpan(message));
  const Transcoder sender = codec.encoder(SymbolForm::chars, {});
  const Transcoder receiver = codec.decoder(SymbolForm::chars, std::nullopt, {});
  BitWriter letters;
  in_each_build({encoding}, [&] {
    letters = sender.apply(BitSpan(message));
    CHECK(letters.bits().to_string().starts_with(walked.bits().to_string()));
  });
  in_each_build({decoding}, [&] { CHECK((receiver.apply(letters.bits()).bits().chars() == message)); });
}

}  // namespace

TEST_CASE("long streams of each kind of encoder go through its tables") {
  using enum TunedLoop;
  check_loops(parity_encoder(1), small_machine, small_machine);
  check_loops(parity_encoder(2), small_machine, small_machine);
  check_loops(franaszek_encoder(), words_of_bytes, words_of_bytes);
  check_loops(design_by_bit_stuffing(rll(0, 5)), words_of_bytes, words_of_bytes);
  check_loops(FixedRateEncoder(power(mfm_encoder().machine(), 12)), classes_of_blocks, classes_of_blocks);
  check_loops(FixedRateEncoder(power(franaszek_encoder().machine(), 9)), classes_of_blocks,
              classes_of_blocks);
}

}  // namespace codomata::testing
