#include <bit>
#include <map>

#include <codomata/automata/runner.hpp>
#include <codomata/core/detail/dispatch.hpp>

#include "promises.hpp"
#include "stream_case.hpp"
#include "support/seasoned_runner.hpp"
#include "targets.hpp"

namespace codomata::fuzz {
namespace {

enum class StreamAction {
  decode_text,
  decode_raw,
  decode_letters,
  compare_runners,
  encode_text,
  encode_raw,
  compare_lanes
};
constexpr unsigned stream_action_count = 7;

// Any bytes as letters of the channel. The last byte says how many to leave off.
Word letters_of(std::string_view data, const Alphabet& channel) {
  if (data.empty()) return {};
  const unsigned width = Packing::of_letters(channel).width();
  Word letters;
  for (BitReader reader(BitSpan(data.substr(0, data.size() - 1))); reader.remaining() >= width;) {
    letters.push_back(static_cast<Letter>(reader.read(width) % channel.size()));
  }
  letters.resize(letters.size() - std::min<std::size_t>(letters.size(), data.back() & 7));
  return letters;
}

// A stream that is long enough for the lanes of every table. The data, over and over, picks the edges of
// a path, and its first three bytes say where one letter is changed, and to what.
Word long_stream_of(std::string_view data, const Transducer& machine) {
  constexpr std::size_t length = 1 << 15;
  if (data.size() < 4) return {};
  const auto byte = [&](std::size_t at) -> std::size_t {
    return static_cast<std::uint8_t>(data[at % data.size()]);
  };
  Word letters;
  StateId state = machine.initial_states()[0];
  for (std::size_t at = 0; at < length && !machine.edges_from(state).empty(); ++at) {
    const auto edges = machine.edges_from(state);
    const EdgeId edge =
        edges[std::rotl(static_cast<std::uint8_t>(byte(at / 8)), static_cast<int>(at % 8 + 1)) %
              edges.size()];
    letters.push_back(machine.input(edge)[0]);
    state = machine.target(edge);
  }
  const std::size_t place = byte(0) << 8 | byte(1);
  if (place < letters.size()) letters[place] = static_cast<Letter>(byte(2) % machine.input_alphabet().size());
  return letters;
}

void compare_decoders(const Codec& codec, std::string_view coded, StreamOptions options) {
  const StreamRun best = run_decoder(codec, coded, options);
  if (best.end == StreamRun::End::refused) return;
  if (best.is_done()) require_round_trip(codec, best.output, options);
  for (const DecoderKind kind : all_decoder_kinds) {
    options.decoder = kind;
    const StreamRun other = run_decoder(codec, coded, options);
    // A decoder that carries on past errors cannot always tell where padding starts.
    const bool may_differ = kind == DecoderKind::sliding_block && options.form == CodedForm::raw;
    if (other.end == StreamRun::End::refused || may_differ) continue;
    require(other.is_done() == best.is_done(), "decoders accept the same: " + best.message + other.message);
    require(!best.is_done() || other.output == best.output, "decoders give the same symbols");
  }
}

struct RunnerResult {
  std::string output;
  std::optional<std::uint64_t> fault;
};

RunnerResult run_in_pieces(Transcoder stage, BitSpan input, std::size_t piece) {
  BitWriter output;
  const auto written = [&] { return std::string(output.bits().chars()); };
  try {
    for (std::size_t bit = 0; bit < input.size(); bit += piece) {
      stage.feed(input.after(bit).first(std::min(piece, input.size() - bit)), output);
    }
    stage.finish(output);
    return {written(), std::nullopt};
  } catch (const DataError& error) {
    return {written(), error.position().value_or(0)};
  }
}

std::vector<Transcoder> runners_of(const Code& code) {
  const bool has_numbers = code.symbol_kind() == SymbolKind::numbers;
  const Ports ports{Packing::of_letters(code.channel()),
                    has_numbers ? Packing::of_sums() : Packing::of_symbols(code.symbols())};
  const Transducer& machine = code.decoder_graph();
  if (!machine.is_deterministic())
    return {covering_runner(machine, ports, {.table_size = 0}), covering_runner(machine, ports)};
  return {walking_runner(machine, ports), table_runner(machine, ports),
          testing::seasoned_runner(machine, ports), covering_runner(machine, ports)};
}

void compare_runners(const Codec& codec, std::string_view data, StreamAction action) {
  static std::map<const Codec*, std::vector<Transcoder>> known;
  if (!known.contains(&codec))
    attempt([&runners = known[&codec], &codec] { runners = runners_of(codec.code()); });
  const std::vector<Transcoder>& runners = known.at(&codec);
  if (runners.empty() || data.empty()) return;
  const Packing packing = Packing::of_letters(codec.channel());
  const bool is_long = action == StreamAction::compare_lanes;
  const BitWriter input = packing.pack(is_long ? long_stream_of(data, codec.code().decoder_graph())
                                               : letters_of(data, codec.channel()));
  const std::size_t piece =
      (static_cast<std::size_t>(static_cast<std::uint8_t>(data.back())) * (is_long ? 127 : 3) + 1) *
      packing.width();
  const RunnerResult expected = run_in_pieces(runners[0], input.bits(), input.size());
  for (const Transcoder& stage : runners) {
    for (const auto& [size, build] :
         {std::pair(input.size(), TunedLoop::newer_build), {piece, TunedLoop::portable_build}}) {
      const HeldBuild held(build);
      const RunnerResult result = run_in_pieces(stage, input.bits(), size);
      require(result.fault == expected.fault, "runners fail at the same place");
      require(result.output == expected.output, "runners write the same");
    }
  }
}

}  // namespace

void fuzz_streams(std::string_view input) {
  const auto found = read_stream_case(input);
  if (!found) return;
  const Codec& codec = *found->codec;
  const auto action = static_cast<StreamAction>(found->action % stream_action_count);
  StreamOptions options = found->options;
  if (action == StreamAction::decode_raw || action == StreamAction::encode_raw) options.form = CodedForm::raw;
  switch (action) {
    case StreamAction::decode_text:
    case StreamAction::decode_raw:
      return compare_decoders(codec, found->data, options);
    case StreamAction::decode_letters:
      return compare_decoders(codec, codec.channel().spell(letters_of(found->data, codec.channel())),
                              options);
    case StreamAction::compare_runners:
    case StreamAction::compare_lanes:
      return compare_runners(codec, found->data, action);
    case StreamAction::encode_text:
    case StreamAction::encode_raw:
      return require_round_trip(codec, found->data, options);
  }
}

}  // namespace codomata::fuzz
