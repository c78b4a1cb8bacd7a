#include "support/first_errors.hpp"

#include <sstream>

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <codomata/automata/detail/runners.hpp>
#include <codomata/automata/detail/verilog_parts.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/constrained/detail/recovering_decoder.hpp>
#include <codomata/constrained/export.hpp>

#include "support/generated.hpp"
#include "support/refusal.hpp"

namespace codomata::testing {
namespace {

// The letter at which a stream goes wrong, its length if it cannot end there, or this.
constexpr std::uint64_t no_error = 999'999;

std::uint64_t first_error_by_search(const Code& code, WordView stream) {
  const Transducer& graph = code.decoder_graph();
  std::set<StateId> states(graph.initial_states().begin(), graph.initial_states().end());
  for (std::size_t at = 0; at < stream.size(); ++at) {
    for (const StateId state : std::exchange(states, {})) {
      for (const EdgeId edge : graph.edges_reading(state, stream[at])) states.insert(graph.target(edge));
    }
    if (states.empty()) return at;
  }
  return std::ranges::any_of(states, [&](StateId state) { return graph.is_final(state); }) ? no_error
                                                                                           : stream.size();
}

// Unlike Packing::pack(), it takes numbers that are no letter.
BitWriter as_fields(WordView stream, unsigned width) {
  BitWriter bits;
  for (const Letter letter : stream) bits.write(letter, width);
  return bits;
}

std::vector<Word> damaged_streams(const Codec& codec, Letter symbols, Letter numbers, Random& random) {
  const Transcoder encoder = codec.encoder(SymbolForm::bytes, {});
  const unsigned width = codec.plain(SymbolForm::bytes, {}).width;
  std::vector<Word> streams(60);
  for (Word& stream : streams) {
    Word plain = random.word(random.below(symbols == 256 ? 4 : 12), symbols);
    for (Letter& symbol : plain) symbol += codec.code().symbol_kind() == SymbolKind::numbers ? 1 : 0;
    const BitWriter message = as_fields(plain, width);
    stream = Packing::of_letters(codec.channel()).unpack(encoder.apply(message.bits()).bits());
    for (std::uint32_t count = random.below(3); count > 0 && !stream.empty(); --count) {
      const std::size_t near = std::min<std::size_t>(stream.size(), 4);
      const auto place =
          stream.begin() + std::array<std::size_t, 3>{random.below(stream.size()), random.below(near),
                                                      stream.size() - 1 - random.below(near)}
                               .at(random.below(3));
      const std::uint32_t kind = random.below(8);
      if (kind == 0) stream.erase(place, stream.end());
      if (kind == 1) stream.erase(place);
      if (kind == 2) stream.insert(place, random.below(numbers));
      if (kind > 2) *place = (*place + random.between(1, numbers - 1)) % numbers;
    }
  }
  return streams;
}

struct Decoded {
  std::uint64_t first_error = no_error;
  BitWriter fields{};
};

Decoded decoded_in_pieces(Transcoder decoder, const Code& code, WordView stream) {
  const unsigned width = Packing::of_letters(code.channel()).width();
  Decoded result;
  try {
    const std::size_t cut = stream.size() / 3;
    decoder.feed(as_fields(stream.first(cut), width).bits(), result.fields);
    decoder.feed(as_fields(stream.subspan(cut), width).bits(), result.fields);
    decoder.finish(result.fields);
    if (decoder.damage().count > 0) result.first_error = decoder.damage().first_position;
  } catch (const DataError& error) {
    result.first_error = error.position().value();
  }
  return result;
}

std::map<std::string, Transcoder> library_decoders(const Codec& codec) {
  const Code& code = codec.code();
  std::map<std::string, Transcoder> decoders{
      {"default", codec.decoder(SymbolForm::tokens, std::nullopt, {})}};
  if (code.symbol_kind() == SymbolKind::letters) {
    const Ports ports{Packing::of_letters(code.channel()), Packing::of_symbols(code.symbols())};
    decoders.emplace("walk", walking_runner(*determinize(code.decoder_graph()), ports));
  }
  for (const DecoderKind kind : all_decoder_kinds)
    refusal_of([&] { return decoders.emplace(name_of(kind), codec.decoder(SymbolForm::tokens, kind, {})); });
  const auto* encoder = dynamic_cast<const EncoderCodec*>(&codec);
  const auto* fixed = encoder == nullptr ? nullptr : std::get_if<FixedRateEncoder>(&encoder->definition());
  if (fixed == nullptr) return decoders;
  // As a large encoder runs.
  const Transcoder strict =
      block_runner(code.graph(), {Packing::of_letters(code.channel()), Packing::of_letters(code.symbols())});
  decoders.emplace("strict", strict);
  if (const auto window = circuit(codec).window)
    decoders.emplace("recovering",
                     recovering_decoder(*fixed, fixed->machine().initial_states(), strict, *window, {}));
  return decoders;
}

// Each line is the bits of a stream.
constexpr std::string_view first_error_driver = R"(
#include <stdio.h>
int main(void) {
  static char line[4096];
  static code_symbol symbols[4096];
  while (fgets(line, sizeof line, stdin)) {
    uint8_t bytes[512] = {0};
    unsigned bits = 0;
    code_decoder s;
    for (; line[bits] != '\n'; ++bits) bytes[bits / 8] |= (line[bits] - '0') << (7 - bits % 8);
    code_decoder_init(&s);
    code_decode(&s, bytes, bits / 8, symbols, 4096);
    printf("%u\n", code_decode_end(&s, bytes[bits / 8], bits % 8, symbols, 4096).status == CODE_OK
                       ? NO_ERROR : (unsigned)s.position);
  }
}
)";

// The C of an encoder reads bytes, so it also refuses an end that is not padded as theirs is.
void check_c(const Codec& codec, const std::vector<Word>& streams) {
  const Scratch scratch;
  std::ostringstream source;
  write_c(source, codec, SymbolForm::tokens, SourceName("code"));
  source << "#define NO_ERROR " << no_error << first_error_driver;
  REQUIRE(run_program({"gcc", scratch.write("code.c", source.str()), "-o", scratch.path("code")}).err == "");
  std::string lines;
  for (const Word& stream : streams)
    lines += as_fields(stream, Packing::of_letters(codec.channel()).width()).bits().to_string() + '\n';
  std::istringstream printed(run_program({scratch.path("code")}, lines).out);
  const bool is_encoder = dynamic_cast<const EncoderCodec*>(&codec) != nullptr;
  const Transcoder library =
      codec.decoder(is_encoder ? SymbolForm::bytes : SymbolForm::tokens, std::nullopt, {});
  for (const Word& stream : streams) {
    CAPTURE(fmt::format("{}", fmt::join(stream, "")));
    std::uint64_t in_c = 0;
    REQUIRE(static_cast<bool>(printed >> in_c));
    CHECK(in_c == decoded_in_pieces(library, codec.code(), stream).first_error);
    CHECK(std::min<std::uint64_t>(in_c, stream.size()) ==
          std::min<std::uint64_t>(first_error_by_search(codec.code(), stream), stream.size()));
  }
}

// For each transfer that comes out, it prints how many have gone in, out_end, out_error and out_data.
constexpr std::string_view first_error_probe = R"(
module probe;
  reg clock = 0, reset = 1, offers = 0, takes = 0;
  integer seed = 1, given = 0, ends = 0;
  reg [${width}:0] stream[0:${count}];
  wire ready, sent, ended, error;
  wire [${data_top}:0] data;
  wire gives = offers && ready;
  code_decoder decoder(clock, reset, offers, ready, stream[given][${width} - 1:0], stream[given][${width}],
                       sent, takes, data, ended, error);
  always #1 clock = !clock;
  always @(posedge clock) begin
    reset <= 0;
    if (!reset) begin
      given <= given + gives;
      if (!offers || gives) offers <= given + gives < ${count} && $random(seed) % 4 != 0;
      takes <= $random(seed) % 4 != 0;
      if (sent && takes) $display("%0d %0d %0d %0d", given, ended, error, data);
      if (sent && takes && ended) ends = ends + 1;
    end
    if (ends == ${streams} || $time > 100 * ${count}) $finish;
  end
  initial begin
${vectors}  end
endmodule
)";

std::string simulate_streams(const Circuit& design, const std::vector<Word>& streams) {
  const Buses buses = buses_of(design.encoder);
  std::string vectors;
  std::size_t count = 0;
  for (const Word& stream : streams) {
    for (const std::string& bits : buses.coded.transfers(stream))
      vectors += fmt::format("    stream[{}] = {}'b{};\n", count++, bits.size(), bits);
    vectors += fmt::format("    stream[{0}] = {{1'b1, {1}'d0}};\n", count++, buses.coded.width());
  }
  std::ostringstream verilog;
  write_verilog(verilog, design, SourceName("code"));
  return simulate(verilog.str() +
                  filled(first_error_probe, {{"width", std::to_string(buses.coded.width())},
                                             {"data_top", std::to_string(buses.plain.width() - 1)},
                                             {"count", std::to_string(count)},
                                             {"streams", std::to_string(streams.size())},
                                             {"vectors", vectors}}));
}

// A module takes whole transfers, so the streams are cut to those.
void check_verilog(const Codec& codec, std::vector<Word> streams) {
  const Circuit design = circuit(codec);
  const Buses buses = buses_of(design.encoder);
  for (Word& stream : streams) stream.resize(stream.size() / buses.coded.letters * buses.coded.letters);
  std::istringstream printed(simulate_streams(design, streams));
  const Transcoder library = codec.decoder(
      SymbolForm::tokens, design.window ? std::optional(DecoderKind::sliding_block) : std::nullopt, {});
  const auto block_bits = static_cast<unsigned>(design.plain == PlainKind::bits ? buses.plain.letters : 8);
  const std::uint64_t anticipation = design.window.value_or(Window()).anticipation;
  std::uint64_t earlier = 0;
  for (const Word& stream : streams) {
    CAPTURE(fmt::format("{}", fmt::join(stream, "")));
    const Decoded expected = decoded_in_pieces(library, codec.code(), stream);
    const std::uint64_t transfers = stream.size() / buses.coded.letters;
    std::uint64_t flagged = no_error;
    std::uint64_t blocks = 0;
    for (bool has_ended = false; !has_ended; ++blocks) {
      std::uint64_t given = 0;
      std::uint64_t data = 0;
      bool is_error = false;
      REQUIRE(static_cast<bool>(printed >> given >> has_ended >> is_error >> data));
      if (is_error && flagged == no_error) flagged = given - earlier - 1;
      // For the first whole window, the library also knows that the message starts there.
      const bool may_differ = design.window && blocks == design.window->memory && flagged != no_error;
      const bool is_known = !may_differ && (blocks + 1) * block_bits <= expected.fields.size();
      if (!is_error && !has_ended && is_known && (design.window || flagged == no_error))
        CHECK(data == expected.fields.bits().field(blocks * block_bits, block_bits));
    }
    earlier += transfers + 1;
    if (design.window) CHECK(blocks - 1 == transfers - std::min(transfers, anticipation));
    if (expected.first_error == no_error) CHECK((blocks - 1) * block_bits == expected.fields.size());
    // Nothing comes out until the window is full, or the message ends.
    const std::uint64_t shown =
        std::min(std::max(expected.first_error / buses.coded.letters, anticipation), transfers);
    CHECK(flagged == (expected.first_error == no_error ? no_error : shown));
  }
}

}  // namespace

void check_first_errors(const Codec& codec, Letter symbols, Random& random, StreamCensus& census) {
  const Letter letters = codec.channel().size();
  const std::vector<Word> streams = damaged_streams(codec, symbols, std::bit_ceil(letters), random);
  const auto decoders = library_decoders(codec);
  for (const Word& stream : streams) {
    CAPTURE(fmt::format("{}", fmt::join(stream, "")));
    const std::uint64_t expected = first_error_by_search(codec.code(), stream);
    for (const auto& decoder : decoders) {
      CAPTURE(decoder.first);
      CHECK(decoded_in_pieces(decoder.second, codec.code(), stream).first_error == expected);
    }
    if (expected >= stream.size()) {
      ++(expected == no_error ? census.sound : census.wrong_end);
    } else {
      ++(stream[expected] < letters ? census.wrong_letter : census.unused_letter);
    }
  }
  check_c(codec, streams);
  if (codec.code().symbol_kind() == SymbolKind::letters) check_verilog(codec, streams);
}

}  // namespace codomata::testing
