#include <doctest/doctest.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/power.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/variable_length_design.hpp>
#include <codomata/constrained/violation.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "support/command.hpp"
#include "support/encoder_runs.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

FixedRateEncoder in_blocks_of(const FixedRateEncoder& encoder, std::size_t exponent) {
  return FixedRateEncoder(power(encoder.machine(), exponent));
}

// Of rate 1:2, with any outputs and targets.
FixedRateEncoder random_encoder(std::mt19937& random) {
  const std::size_t states = 1 + random() % 4;
  TransducerBuilder builder(Alphabet::binary(), Alphabet::binary());
  builder.set_initial(builder.add_states(states));
  for (std::size_t state = 0; state < states; ++state) {
    builder.set_final(state_at(state));
    for (const Letter bit : {0U, 1U}) {
      const Word output{static_cast<Letter>(random() % 2), static_cast<Letter>(random() % 2)};
      builder.add_edge(state_at(state), state_at(random() % states), bit, output);
    }
  }
  return FixedRateEncoder(std::move(builder).build());
}

void check_round_trips(const AnyEncoder& encoder, const std::vector<std::string>& forbidden) {
  const EncoderCodec codec(encoder);
  const EncoderCodec loaded(read_encoder({"e.json", file_of(encoder)}));
  const Transcoder sender = codec.encoder(SymbolForm::bytes, {});
  const Transcoder receiver = loaded.decoder(SymbolForm::bytes, std::nullopt, {});
  std::vector<std::string> messages{std::string(48, '\0'), std::string(48, '\xff'), "\x80",
                                    seeded_bytes(2000, 1)};
  for (unsigned length = 0; length < 26; ++length) messages.push_back(seeded_bytes(length, length));
  for (const std::string& message : messages) {
    const BitWriter letters = sender.apply(BitSpan(message));
    CHECK(holds_none_of(codec.channel().spell(Packing::of_letters(codec.channel()).unpack(letters.bits())),
                        forbidden));
    CHECK(receiver.apply(letters.bits()).bits().to_string() == BitSpan(message).to_string());
  }
  for (const CodedForm form : {CodedForm::text, CodedForm::raw, CodedForm::packed}) {
    const StreamOptions options{.symbols = SymbolForm::bytes, .form = form};
    for (const std::string message : {"", "seven b"}) {
      const Received back = received_by(loaded, sent_by(codec, message, options), options);
      CHECK(back.message == message);
      CHECK(back.damage.count == 0);
    }
  }
}

// The blocks from the first wrong one to the last.
std::size_t spoiled_blocks(const std::string& bits, const std::string& sent, std::size_t p) {
  const auto first = std::mismatch(bits.begin(), bits.end(), sent.begin()).first - bits.begin();
  const auto end = bits.rend() - std::mismatch(bits.rbegin(), bits.rend(), sent.rbegin()).first;
  return first >= end ? 0 : (end - 1) / p - first / p + 1;
}

}  // namespace

TEST_CASE("mfm and Franaszek's encoder send what the text says") {
  CHECK(sent_by(EncoderCodec(mfm_encoder()), "0 0 1 1 0", {}) == "1010010100");
  const FixedRateEncoder franaszek = franaszek_encoder();
  CHECK(franaszek.machine().state_count() == 6);
  CHECK(*sliding_window(franaszek) == Window{0, 3});
  CHECK(sent_by(EncoderCodec(franaszek), "0110111001011101111000010011", {})
            .starts_with("0100"
                         "001000"
                         "001000"
                         "0100"
                         "100100"
                         "1000"
                         "0100"
                         "1000"
                         "1000"));
}

TEST_CASE("any bytes come back through every kind of encoder, in every form") {
  check_round_trips(mfm_encoder(), forbidden_runs(1, 3));
  check_round_trips(franaszek_encoder(), forbidden_runs(2, 7));
  check_round_trips(in_blocks_of(franaszek_encoder(), 3), forbidden_runs(2, 7));
  check_round_trips(in_blocks_of(franaszek_encoder(), 7), forbidden_runs(2, 7));
  check_round_trips(in_blocks_of(mfm_encoder(), 9), forbidden_runs(1, 3));
  check_round_trips(design_by_poles(rll(1, 7), {2, 3}), forbidden_runs(1, 7));
  check_round_trips(design_by_variable_length_splitting(rll(0, 1), {2, 3}), forbidden_runs(0, 1));
  check_round_trips(design_by_bit_stuffing(rll(2, 7)), forbidden_runs(2, 7));
  check_round_trips(design_by_enumeration(rll(0, 4), {16, 17}), forbidden_runs(0, 4));
  check_round_trips(design_by_enumeration(homopolymer(3), {190, 96}), {"AAAA", "CCCC", "GGGG", "TTTT"});
}

TEST_CASE("long blocks end in a one and zeros, and single bits must fill their blocks") {
  const EncoderCodec bits(mfm_encoder());
  const EncoderCodec blocks(in_blocks_of(mfm_encoder(), 12));
  CHECK(sent_by(blocks, "A") == sent_by(bits, "01000001 1000", {}));
  CHECK(sent_by(blocks, "") == sent_by(bits, "100000000000", {}));
  CHECK(received_by(blocks, sent_by(bits, "01000001 0100", {})).damage.count == 1);
  CHECK(contains(refusal_of([&] { return sent_by(blocks, "0101", {}); }), "blocks of 12"));
  CHECK(contains(refusal_of([&] { return sent_by(bits, "text", {}); }), "`symbols=bytes`"));
  CHECK(contains(refusal_of([&] { return received_by(bits, "0101"); }), "inside a byte"));
  CHECK(contains(refusal_of([&] { return received_by(bits, "010", {}); }), "inside a codeword"));
}

TEST_CASE("random encoders are judged and run as trials of every short message show") {
  constexpr StreamOptions chars{.symbols = SymbolForm::chars};
  std::mt19937 random(3);
  std::size_t with_tail = 0;
  for (int trial = 0; trial < 150; ++trial) {
    const FixedRateEncoder encoder = random_encoder(random);
    const EncoderCodec codec(encoder);
    const bool is_decodable = static_cast<bool>(look_ahead(encoder));
    CHECK(is_decodable == !find_ambiguity(codec.code()));
    if (find_loss(encoder)) CHECK(!is_decodable);

    const Transcoder stage = codec.encoder(SymbolForm::chars, {});
    std::optional<std::size_t> shortest_breach;
    for (unsigned marked = 1; marked < 1024 && !shortest_breach; ++marked) {
      BitWriter message;
      message.write(marked, static_cast<unsigned>(std::bit_width(marked)) - 1);
      if (contains(stage.apply(message.bits()).bits().to_string(), "0000")) shortest_breach = message.size();
    }
    const auto violation = find_violation(codec.code(), rll(0, 3));
    CHECK(shortest_breach == (violation ? std::optional(violation->message.symbols.size()) : std::nullopt));

    const auto window = sliding_window(encoder);
    if (!is_decodable) continue;
    with_tail += tail_length(encoder) > 0 ? 1 : 0;
    const std::string message = BitSpan(seeded_bytes(3, trial)).to_string();
    const std::string letters = sent_by(codec, message, chars);
    CHECK(received_by(codec, letters, chars).message == message);
    for (std::size_t place = 0; window && place < letters.size(); ++place) {
      std::string damaged = letters;
      damaged[place] ^= 1;
      const Received back = received_by(codec, damaged, chars);
      REQUIRE(back.message.size() == message.size());
      CHECK(spoiled_blocks(back.message, message, 1) <= window->memory + 1 + tail_length(encoder));
      CHECK((back.damage.count == 0) == (sent_by(codec, back.message, chars) == damaged));
    }
  }
  CHECK(with_tail > 10);
}

TEST_CASE("an error deep in a stream spoils one window, however the stream is cut into pieces") {
  for (const FixedRateEncoder& encoder :
       {franaszek_encoder(), design_by_poles(rll(1, 7), {2, 3}), in_blocks_of(franaszek_encoder(), 6)}) {
    const EncoderCodec codec(encoder);
    const std::string message = seeded_bytes(300, 5);
    const BitWriter letters = codec.encoder(SymbolForm::chars, {}).apply(BitSpan(message));
    const Transcoder fresh = codec.decoder(SymbolForm::chars, std::nullopt, {});
    const Window window = *sliding_window(encoder);
    for (std::size_t place = 0; place < letters.size(); place += 149) {
      BitWriter damaged;
      damaged.write(letters.bits().first(place));
      damaged.write(~letters.bits().field(place, 1), 1);
      damaged.write(letters.bits().after(place + 1));
      Transcoder decoder = fresh;
      BitWriter bits;
      const std::size_t piece = 1 + place % 50;
      for (std::size_t at = 0; at < damaged.size(); at += piece) {
        decoder.feed(damaged.bits().after(at).first(std::min(piece, damaged.size() - at)), bits);
      }
      decoder.finish(bits);
      REQUIRE(bits.size() == message.size() * 8);
      CHECK(spoiled_blocks(bits.bits().to_string(), BitSpan(message).to_string(), encoder.rate().p) <=
            window.memory + 1 + window.anticipation);
    }
  }
}

TEST_CASE("a long stream with many errors decodes as its windows alone would") {
  const FixedRateEncoder encoder = franaszek_encoder();
  const EncoderCodec codec(encoder);
  std::string letters = sent_by(codec, seeded_bytes(40'000, 4));
  for (const std::size_t place : {5, 65'535, 300'000, 300'003, 640'002}) letters[place] ^= 1;
  const Packing bits = Packing::of_letters(Alphabet::binary());
  Transcoder windows = sliding_block_runner(invert(encoder.machine()), {0, 3}, {bits, bits});
  BitWriter expected;
  windows.feed(bits.pack(Alphabet::binary().parse(letters)).bits(), expected);
  const Received back = received_by(codec, letters);
  const bool is_same = back.message == expected.bits().chars();
  CHECK(is_same);
  CHECK(back.damage.count == windows.damage().count);
}

TEST_CASE("an enumerative decoder loses at most two blocks to an error") {
  constexpr StreamOptions chars{.symbols = SymbolForm::chars};
  const EncoderCodec codec(design_by_enumeration(homopolymer(3), {190, 96}));
  const std::string message = BitSpan(seeded_bytes(95, 2)).to_string();
  const std::string letters = sent_by(codec, message, chars);
  CHECK(letters.size() == 4 * 96);
  for (std::size_t place = 0; place < letters.size(); ++place) {
    std::string damaged = letters;
    damaged[place] = damaged[place] == 'A' ? 'C' : 'A';
    CHECK(spoiled_blocks(received_by(codec, damaged, chars).message, message, 190) <= 2);
  }
}

}  // namespace codomata::testing
