#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/detail/covering.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/constrained/detail/decoders.hpp>
#include <codomata/core/detail/tuned_loops.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {
namespace {

// `bits` cut into numbers of `width` bits, of which the last may be shorter.
Word fields_of(BitSpan bits, unsigned width) {
  Word fields;
  for (BitReader reader(bits); reader.remaining() > 0;)
    fields.push_back(static_cast<Letter>(
        reader.read(static_cast<unsigned>(std::min<std::size_t>(reader.remaining(), width)))));
  return fields;
}

// Numbers the codewords by their packed bits.
class CodewordNumbers {
 public:
  explicit CodewordNumbers(std::size_t bits) : by_value_(bits <= 20 ? std::size_t{1} << bits : 0, none) {}

  static constexpr Letter none = UINT32_MAX;

  Letter add(BitSpan codeword) {
    const Letter number = long_words_.insert(fields_of(codeword, 32)).index;
    if (!by_value_.empty()) by_value_[codeword.field(0, static_cast<unsigned>(codeword.size()))] = number;
    return number;
  }

  // Of the first `bits` of `stream`.
  [[nodiscard]] Letter find(BitSpan stream, std::size_t bits) const {
    if (!by_value_.empty()) return by_value_[stream.field(0, static_cast<unsigned>(bits))];
    return long_words_.find(fields_of(stream.first(bits), 32)).value_or(none);
  }

 private:
  std::vector<Letter> by_value_;
  WordSet long_words_;
};

// Hands whole codewords to a decoder that writes whole blocks. It has the states of `graph`.
struct CodewordStage {
  void feed(BitSpan input, BitWriter& output) {
    const std::size_t bits = codeword_length * channel.width();
    letters.write(input);
    BitWriter fields;
    BitSpan rest = letters.bits();
    for (; rest.size() >= bits; rest = rest.after(bits))
      fields.write(numbers->find(rest, bits), ports.input.width());
    if (const auto fault = relay(output, [&](BitWriter& blocks) { decoder.feed(fields.bits(), blocks); })) {
      const BitSpan codeword = letters.bits().after((*fault - codewords) * bits).first(bits);
      refuse(*fault * codeword_length + valid_letters(codeword));
    }
    note_work(TunedLoop::whole_codewords, fields.size());
    codewords += fields.size() / ports.input.width();
    BitWriter kept;
    kept.write(rest);
    letters = std::move(kept);
  }

  void finish(BitWriter& output) {
    const std::uint64_t start = codewords * codeword_length;
    if (letters.size() > 0) {
      const std::size_t valid = valid_letters(letters.bits());
      if (valid < letters.size() / channel.width()) refuse(start + valid);
      throw DataError(channel.unit(), start + valid, "the stream ends inside a codeword");
    }
    if (relay(output, [&](BitWriter& blocks) { decoder.finish(blocks); })) refuse(start);
  }

  // Returns the codeword at which `step` failed.
  std::optional<std::uint64_t> relay(BitWriter& output, const std::invocable<BitWriter&> auto& step) const {
    BitWriter blocks;
    std::optional<std::uint64_t> fault;
    try {
      step(blocks);
    } catch (const DataError& error) {
      fault = error.position().value_or(codewords);
    }
    for (BitReader reader(blocks.bits()); reader.remaining() > 0;)
      output.write(reader.read(ports.output.width()), block_bits);
    return fault;
  }

  // How many of these letters begin a codeword that may come next.
  [[nodiscard]] std::size_t valid_letters(BitSpan codeword) const {
    const Word received = fields_of(codeword, channel.width());
    std::size_t most = 0;
    for (const std::uint32_t state : decoder.possible_states()) {
      for (const EdgeId edge : graph.edges_from(state_at(state)))
        most = std::max(most, common_prefix_length(graph.input(edge), received));
    }
    return most;
  }

  [[noreturn]] void refuse(std::uint64_t position) const {
    throw DataError(channel.unit(), position, "no message of the encoder goes on, or ends, as this one does");
  }

  Transducer graph;
  CoveringStage decoder;
  Ports ports;
  std::shared_ptr<const CodewordNumbers> numbers;
  Packing channel;
  std::size_t codeword_length;
  unsigned block_bits;
  BitWriter letters{};  // of a codeword that is not whole yet
  std::uint64_t codewords = 0;
};

Transcoder decoder_by_codewords(const Transducer& graph, std::size_t block_bits, const Limits& limits) {
  const Packing channel = Packing::of_letters(graph.input_alphabet());
  const std::size_t length = graph.block_length().value();
  auto numbers = std::make_shared<CodewordNumbers>(length * channel.width());
  EdgeMap<Letter> codeword_of;
  for (const EdgeId edge : graph.edges())
    codeword_of.push_back(numbers->add(channel.pack(graph.input(edge)).bits()));

  // One more letter than there are codewords, so that the field of all ones is none of them.
  const Alphabet codewords =
      Alphabet::numbers(*std::max_element(codeword_of.begin(), codeword_of.end()) + std::size_t{2});
  const Alphabet blocks = Alphabet::numbers(std::size_t{1} << block_bits);
  TransducerBuilder builder = builder_with_ends(graph, codewords, blocks, limits);
  for (const EdgeId edge : graph.edges()) {
    Letter block = 0;
    for (const Letter bit : graph.output(edge)) block = 2 * block + bit;
    builder.add_edge(graph.source(edge), graph.target(edge), codeword_of[edge],
                     graph.output(edge).empty() ? Label() : Label(block));
  }
  const Ports ports{Packing::of_symbols(codewords), Packing::of_symbols(blocks)};
  return CodewordStage{graph,
                       CoveringStage(std::move(builder).build(), ports, limits),
                       ports,
                       std::move(numbers),
                       channel,
                       length,
                       static_cast<unsigned>(block_bits)};
}

std::optional<Transducer> small_sequential_form(const Transducer& decoder, Limits limits) {
  constexpr std::uint64_t most_states = 1 << 13;
  if (decoder.state_count() > most_states) return std::nullopt;
  if (decoder.is_deterministic()) return decoder;
  limits.states = std::min(limits.states, most_states);
  try {
    return *determinize(decoder, limits);
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace

Transcoder strict_decoder(const Code& code, std::size_t block_bits, const Limits& limits) {
  const auto sequential = small_sequential_form(code.decoder_graph(), limits);
  if (!sequential) return decoder_by_codewords(code.graph(), block_bits, limits);
  return table_runner(*sequential, {Packing::of_letters(code.channel()), Packing::of_letters(code.symbols())},
                      limits);
}

}  // namespace codomata
