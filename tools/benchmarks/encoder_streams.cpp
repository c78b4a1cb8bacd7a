// How fast channel encoders run, on sound streams and on damaged ones.
#include <fmt/core.h>

#include <codomata/automata/power.hpp>
#include <codomata/constrained/bit_stuffing.hpp>
#include <codomata/constrained/encoder_codec.hpp>
#include <codomata/constrained/load_constraint.hpp>
#include <codomata/constrained/word_pairs.hpp>

#include "harness.hpp"

namespace codomata::bench {
namespace {

// In pieces, as the command feeds a stage.
BitWriter run_in_pieces(Transcoder stage, BitSpan input) {
  constexpr std::size_t piece = 1 << 20;
  BitWriter output;
  for (std::size_t bit = 0; bit < input.size(); bit += piece)
    stage.feed(input.after(bit).first(std::min(piece, input.size() - bit)), output);
  stage.finish(output);
  return output;
}

BitWriter with_errors(BitSpan letters, std::size_t spacing) {
  BitWriter damaged;
  for (; letters.size() > spacing; letters = letters.after(spacing)) {
    damaged.write(letters.first(spacing - 1));
    damaged.write(~letters.field(spacing - 1, 1), 1);
  }
  damaged.write(letters);
  return damaged;
}

void time_encoder(const std::string& name, const AnyEncoder& definition, const std::string& message) {
  const EncoderCodec codec(definition);
  const Transcoder encoder = codec.encoder(SymbolForm::bytes, {});
  std::optional<Transcoder> decoder;
  const double setup = seconds_for([&] { decoder = codec.decoder(SymbolForm::bytes, std::nullopt, {}); });
  const BitWriter letters = run_in_pieces(encoder, BitSpan(message));
  require(run_in_pieces(*decoder, letters.bits()).bits().chars() == message,
          name + " does not give the message back");

  const BitWriter noisy = with_errors(letters.bits(), 10'000);
  std::vector<std::function<void()>> runs{[&] { (void)run_in_pieces(encoder, BitSpan(message)); },
                                          [&] { (void)run_in_pieces(*decoder, letters.bits()); }};
  if (!std::holds_alternative<VariableRateEncoder>(definition))
    runs.emplace_back([&] { (void)run_in_pieces(*decoder, noisy.bits()); });
  std::vector<std::string> cells{name, fmt::format("{:.0f}", setup * 1000)};
  for (const double seconds : median_seconds(runs, 3))
    cells.push_back(fmt::format("{:.0f}", static_cast<double>(message.size()) / seconds / 1e6));
  cells.resize(5, "stops");
  print_row(cells);
}

void run_encoder_streams(const Context& context) {
  const std::string book = context.read("corpus/book1");
  const std::string message = book + book + book + book;
  print_heading({"Encoder", "Decoder's set-up, ms", "Encode, MB/s", "Decode, MB/s",
                 "With an error in 10,000 bits, MB/s"});
  time_encoder("8b/10b", read_encoder(read_text(context.path("tables/8b10b.json"))), message);
  time_encoder("`mfm`", mfm_encoder(), message);
  time_encoder("`franaszek`", franaszek_encoder(), message);
  time_encoder("`franaszek` in blocks of 8:16", FixedRateEncoder(power(franaszek_encoder().machine(), 8)),
               message);
  time_encoder("`mfm` in blocks of 16:32", FixedRateEncoder(power(mfm_encoder().machine(), 16)), message);
  time_encoder("bit stuffing for `forbid:111111`", design_by_bit_stuffing(load_constraint("forbid:111111")),
               message);
  time_encoder("enumerative `homopolymer:3` at 190:96", design_by_enumeration(homopolymer(3), {190, 96}),
               message);
}

const Benchmark encoder_streams("encoders", run_encoder_streams);

}  // namespace
}  // namespace codomata::bench
