#include <fmt/core.h>

#include <codomata/automata/determinize.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/codes/codec.hpp>
#include <codomata/codes/encoder.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

enum class Encodings { only_one, any };

Transcoder encoder_for(Encodings encodings, const Code& code, const Packing& symbols, const Limits& limits) {
  if (code.symbol_kind() == SymbolKind::numbers) {
    throw PropertyError("a graph of numbers is encoded through its integer code");
  }
  const Transducer machine = trim(literal_form(encoder_graph(code), limits));
  const Ports ports{symbols, Packing::of_letters(code.channel()), Role::encoder};
  const auto sequential = determinize(machine, limits);
  if (sequential) return table_runner(*sequential, ports, limits);
  if (encodings == Encodings::any || std::holds_alternative<DivergingLoop>(sequential.witness()))
    return covering_runner(machine, ports, limits);
  throw PropertyError("a message has two encodings: " + describe(machine, sequential.witness()));
}

}  // namespace

Transcoder stream_encoder(const Code& code, const Packing& symbols, const Limits& limits) {
  return encoder_for(Encodings::only_one, code, symbols, limits);
}

// Of several encodings of a message it sends one, always the same.
Transcoder GraphCodec::encoder(SymbolForm form, const Limits& limits) const {
  return encoder_for(Encodings::any, code_, packing_for(code_.symbols(), form), limits);
}

Encoder::Encoder(Code code, const Limits& limits)
    : code_(std::move(code)), stream_(stream_encoder(code_, Packing::of_symbols(code_.symbols()), limits)) {}

std::string Encoder::encode(const std::vector<std::string>& symbols) const {
  Word message;
  for (std::size_t at = 0; at < symbols.size(); ++at) {
    if (code_.symbol_kind() == SymbolKind::words) {
      append(message, code_.channel().parse(symbols[at]));
      message.push_back(code_.channel().size());
    } else if (const auto letter = code_.symbols().find(symbols[at])) {
      message.push_back(*letter);
    } else {
      throw DataError("symbol", at, fmt::format("{} is not a symbol of the code", in_quotes(symbols[at])));
    }
  }
  const BitWriter letters = stream_.apply(Packing::of_symbols(code_.symbols()).pack(message).bits());
  return code_.channel().spell(Packing::of_letters(code_.channel()).unpack(letters.bits()));
}

}  // namespace codomata
