#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/relabel.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/codes/decodability.hpp>
#include <codomata/codes/decoder.hpp>
#include <codomata/core/detail/first_error.hpp>
#include <codomata/core/detail/strings.hpp>

#include "properties/requirements.hpp"

namespace codomata {
namespace {

// Precondition: the code is uniquely decodable.
DecoderKind best_class(const Code& code, const Limits& limits) {
  if (const auto delay = deciphering_delay(code, limits)) {
    return *delay == 0 ? DecoderKind::prefix : DecoderKind::sequential;
  }
  // Where different codewords may write the same symbols, the decoder need not wait to tell them apart.
  const bool must_wait = code.is_table() || code.symbol_kind() != SymbolKind::letters;
  return must_wait || find_diverging_loop(code.decoder_graph(), limits) ? DecoderKind::covering
                                                                        : DecoderKind::sequential;
}

// A graph of numbers cannot be determinized, as each state would have to hold a sum. The covering
// runs it in constant memory all the same.
Transcoder sequential_decoder(const Code& code, const Ports& ports, const Limits& limits) {
  const Transducer& machine = code.decoder_graph();
  if (code.symbol_kind() == SymbolKind::numbers) {
    require_bounded_delay(code, "the code has no sequential decoder", limits);
    return runner(machine, ports, limits);
  }
  const auto sequential = determinize(machine, limits);
  if (sequential) return table_runner(*sequential, ports, limits);
  throw PropertyError("the code has no sequential decoder: " + describe(machine, sequential.witness()));
}

Transcoder best_stream_decoder(const Code& code, const Ports& ports, const Limits& limits) {
  // Beyond this size a sequential machine takes longer to build than it saves.
  Limits modest = limits;
  modest.states = std::min<std::uint64_t>(limits.states, 1 << 18);
  modest.memory = std::min<std::uint64_t>(limits.memory, 32 << 20);
  try {
    const bool needs_determinizing =
        !code.decoder_graph().is_deterministic() && code.symbol_kind() != SymbolKind::numbers;
    if (needs_determinizing && best_class(code, modest) != DecoderKind::covering) {
      return sequential_decoder(code, ports, modest);
    }
  } catch (const LimitError&) {
    return covering_runner(code.decoder_graph(), ports, limits);
  }
  return runner(code.decoder_graph(), ports, limits);
}

Packing natural_packing(const Code& code) {
  return code.symbol_kind() == SymbolKind::numbers ? Packing::of_sums() : Packing::of_symbols(code.symbols());
}

// The graph with an endless run of one new letter before each message, and of another after it. Its
// window also settles the edges near the ends of a message, where a window of the graph is cut short.
Transducer with_margins(const Transducer& graph, const Limits& limits) {
  const Alphabet& channel = graph.input_alphabet();
  std::vector<std::string> names(channel.names().begin(), channel.names().end());
  names.emplace_back("<before>");
  names.emplace_back("<after>");
  const Word before(graph.block_length().value_or(1), channel.size());
  const Word after(before.size(), channel.size() + 1);

  TransducerBuilder builder =
      builder_with_edges(relabel(graph, Alphabet(std::move(names)), graph.output_alphabet()), limits);
  const StateId start = builder.add_state();
  const StateId end = builder.add_state();
  builder.set_initial(start);
  builder.set_final(end);
  builder.add_edge(start, start, before);
  builder.add_edge(end, end, after);
  for (const StateId state : graph.initial_states()) builder.add_edge(start, state, before);
  for (const StateId state : graph.final_states())
    builder.add_edge(state, end, after, graph.final_output(state));
  return std::move(builder).build();
}

Window window_for_messages(const Code& code, const Limits& limits) {
  const std::string refusal = "the code has no sliding-block decoder: ";
  const auto window = sliding_window(code.graph(), limits);
  if (!window) throw PropertyError(refusal + describe(code.graph(), window.witness()));
  if (code.root()) return *window;  // more codewords could stand before and after any message
  const auto wider = sliding_window(with_margins(code.graph(), limits), limits);
  if (!wider) throw PropertyError(refusal + "no window settles the symbols at the ends of every message");
  return *wider;
}

// Writes what `windows` does. A window cannot show every error, so `strict` reads along until it meets the
// first, which counts as damage.
struct MonitoredDecoder {
  void feed(BitSpan input, BitWriter& output) {
    in_both(output, [&](Transcoder& stage, BitWriter& fields) { stage.feed(input, fields); });
  }

  void finish(BitWriter& output) {
    in_both(output, [](Transcoder& stage, BitWriter& fields) { stage.finish(fields); });
  }

  [[nodiscard]] Damage damage() const {
    if (!first_fault) return windows.damage();
    return {std::max<std::uint64_t>(windows.damage().count, 1), *first_fault};
  }

  void in_both(BitWriter& output, const std::invocable<Transcoder&, BitWriter&> auto& step) {
    try {
      BitWriter ignored;
      if (!first_fault) step(strict, ignored);
    } catch (const DataError& error) {
      first_fault = error.position().value_or(0);
    }
    try {
      step(windows, output);
    } catch (const DataError& error) {
      throw first_error(unit, damage(), error);
    }
  }

  Transcoder windows;
  Transcoder strict;
  std::string_view unit;
  std::optional<std::uint64_t> first_fault{};
};

}  // namespace

std::string_view name_of(DecoderKind kind) {
  constexpr std::array names{"prefix", "sequential", "covering", "sliding-block"};
  return names.at(static_cast<std::size_t>(kind));
}

std::optional<DecoderKind> best_decoder(const Code& code, const Limits& limits) {
  return find_ambiguity(code, limits) ? std::nullopt : std::optional(best_class(code, limits));
}

Transcoder stream_decoder(const Code& code, const Packing& symbols, std::optional<DecoderKind> kind,
                          const Limits& limits) {
  if (!code.decoder_graph().is_deterministic()) require_one_parse(code, limits);
  const Ports ports{Packing::of_letters(code.channel()), symbols, Role::decoder};
  if (!kind) return best_stream_decoder(code, ports, limits);
  if (kind == DecoderKind::covering) return covering_runner(code.decoder_graph(), ports, limits);
  if (kind == DecoderKind::sequential) return sequential_decoder(code, ports, limits);
  if (kind == DecoderKind::prefix) {
    const auto pair = find_prefix_pair(code, limits);
    if (!pair) return runner(code.decoder_graph(), ports, limits);
    throw PropertyError(fmt::format("the code is not a prefix code: {} begins {}", in_quotes(pair->part),
                                    in_quotes(pair->whole)));
  }
  Transcoder windows = sliding_block_runner(code.graph(), window_for_messages(code, limits), ports, limits);
  return MonitoredDecoder{std::move(windows), best_stream_decoder(code, ports, limits), ports.input.unit()};
}

Decoder::Decoder(Code code, std::optional<DecoderKind> kind, const Limits& limits)
    : code_(std::move(code)),
      symbols_(natural_packing(code_)),
      stream_(stream_decoder(code_, symbols_, kind, limits)) {}

std::vector<std::string> Decoder::decode(std::string_view letters) const {
  const Packing channel = Packing::of_letters(code_.channel());
  Transcoder stream = stream_;
  BitWriter fields;
  stream.feed(channel.pack(code_.channel().parse(letters)).bits(), fields);
  stream.finish(fields);
  if (stream.damage().count > 0) {
    throw DataError(channel.unit(), stream.damage().first_position,
                    "the letters near here are in no message");
  }

  std::vector<std::string> symbols;
  Word word;
  for (BitReader reader(fields.bits()); reader.remaining() > 0;) {
    const std::uint64_t field = reader.read(symbols_.width());
    if (code_.symbol_kind() == SymbolKind::numbers) {
      symbols.push_back(std::to_string(field));
    } else if (code_.symbol_kind() == SymbolKind::letters) {
      symbols.push_back(code_.symbols().name(static_cast<Letter>(field)));
    } else if (field < code_.channel().size()) {
      word.push_back(static_cast<Letter>(field));
    } else {
      symbols.push_back(code_.channel().spell(std::exchange(word, {})));
    }
  }
  return symbols;
}

}  // namespace codomata
