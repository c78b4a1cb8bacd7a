#include <codomata/automata/determinize.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/constrained/design.hpp>
#include <codomata/constrained/encoder_codec.hpp>

#include "speed/contest.hpp"

namespace codomata::bench {
namespace {

// The peer: the shortest loop that takes one edge at a time, on an array with a row for each state.
// It checks nothing.
class EdgeWalk {
 public:
  // An encoder's edge reads a whole block, and a decoder's one bit.
  explicit EdgeWalk(const Transducer& machine)
      : machine_(machine),
        width_(static_cast<unsigned>(machine.block_length().value())),
        edges_(std::size_t{machine.state_count()} << width_) {
    for (const EdgeId edge : machine.edges()) {
      edges_[index_of(machine.source(edge)) << width_ | number_of(machine.input(edge))] = {
          index_of(machine.target(edge)), number_of(machine.output(edge)),
          static_cast<unsigned>(machine.output(edge).size())};
    }
  }

  void run(BitSpan input, BitWriter& output) const {
    output.clear();
    std::uint32_t state = index_of(machine_.initial_states()[0]);
    for (std::size_t bit = 0; bit < input.size(); bit += width_) {
      const Edge& edge = edges_[state << width_ | input.field(bit, width_)];
      output.write(edge.bits, edge.length);
      state = edge.target;
    }
    for (const Letter bit : machine_.final_output(state_at(state))) output.write(bit, 1);
  }

 private:
  struct Edge {
    std::uint32_t target = 0;
    std::uint32_t bits = 0;
    unsigned length = 0;
  };

  static std::uint32_t number_of(WordView bits) {
    std::uint32_t number = 0;
    for (const Letter bit : bits) number = number << 1 | bit;
    return number;
  }

  Transducer machine_;
  unsigned width_;
  std::vector<Edge> edges_;
};

void race_encoder(const std::string& name, const FixedRateEncoder& encoder, const std::string& data) {
  const EncoderCodec codec(encoder);
  const Transcoder encode = codec.encoder(SymbolForm::bytes, {});
  const Transcoder decode = codec.decoder(SymbolForm::bytes, std::nullopt, {});
  const EdgeWalk encoding_walk(encoder.machine());
  const EdgeWalk decoding_walk(*determinize(codec.code().graph()));
  BitWriter coded;
  BitWriter walked;
  BitWriter ours;
  BitWriter theirs;
  const auto seconds = median_seconds({[&] { coded.clear(), encode.apply(BitSpan(data), coded); },
                                       [&] { encoding_walk.run(BitSpan(data), walked); },
                                       [&] { ours.clear(), decode.apply(coded.bits(), ours); },
                                       [&] { decoding_walk.run(coded.bits(), theirs); }},
                                      data.size() > contest_sizes[0] ? 3 : 5);
  require(coded.bits().chars().starts_with(walked.bits().chars()), "the encoders disagree");
  require(ours.bits().chars() == data && theirs.bits().chars() == data, "the data does not come back");
  print_contest({"Encode " + name, "plain walk", 4, data.size()}, seconds[0], seconds[1]);
  print_contest({"Decode " + name, "plain walk", 4, data.size()}, seconds[2], seconds[3]);
}

const Benchmark channel_speed("speed-channel", [](const Context& context) {
  const std::vector<std::pair<std::string, FixedRateEncoder>> encoders{
      {"`rll:2,7`", design_encoder(rll(2, 7), {1, 2})},
      {"`rll:1,7`", design_encoder(rll(1, 7), {2, 3})},
      {"8b/10b", std::get<FixedRateEncoder>(read_encoder(read_text(context.path("tables/8b10b.json"))))}};
  print_contest_heading();
  for (const std::size_t size : contest_sizes) {
    const std::string data = repeated_corpus(context, size);
    for (const auto& [name, encoder] : encoders) race_encoder(name, encoder, data);
  }
});

}  // namespace
}  // namespace codomata::bench
