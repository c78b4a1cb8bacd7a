#include <queue>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/codes/optimal/feedback.hpp>
#include <codomata/core/detail/strings.hpp>

#include "build/symbols.hpp"
#include "formats/table_files.hpp"
#include "model/feedback_stream.hpp"

namespace codomata {
namespace {

// Webster's method: one block each, and then each block to the greatest weight / (blocks + 1/2). It is
// rounding to the nearest, with the scale that makes the sum come out right.
std::vector<std::uint32_t> shared_blocks(std::span<const std::uint64_t> weights, std::size_t blocks) {
  std::vector<std::uint32_t> shares(weights.size(), 1);
  const auto has_less_claim = [&](std::size_t left, std::size_t right) {
    return std::pair(WeightSum{weights[left]} * (2 * shares[right] + 1), right) <
           std::pair(WeightSum{weights[right]} * (2 * shares[left] + 1), left);
  };
  std::priority_queue<std::size_t, std::vector<std::size_t>, decltype(has_less_claim)> claims(has_less_claim);
  for (std::size_t symbol = 0; symbol < weights.size(); ++symbol) claims.push(symbol);
  for (std::size_t given = weights.size(); given < blocks; ++given) {
    const std::size_t symbol = claims.top();
    claims.pop();
    ++shares[symbol];
    claims.push(symbol);
  }
  return shares;
}

// Calls `visit` with each block, after its row and before the bits that it puts back.
void for_each_block(const FeedbackCode& code,
                    const std::invocable<Letter, std::uint32_t, ShortWord> auto& visit) {
  for (Letter row = 0; row < code.table().size(); ++row) {
    for (std::uint32_t index = 0; index < code.block_count(row); ++index) {
      visit(row, code.first_block(row) + index, phased_in(index, code.block_count(row)));
    }
  }
}

// Walks the graph from the end of the message, where it leaves no choice.
void encode_from_the_end(const FeedbackCode& code, const Packing& packing, BitSpan fields,
                         BitWriter& output) {
  FeedbackStream stream(code.length());
  const auto field = [&](std::size_t at) { return fields.field(at * packing.width(), packing.width()); };
  const std::size_t size = fields.size() / packing.width();
  for (std::size_t at = 0; at < size; ++at) {
    if (!packing.letter_of(field(at)))
      throw DataError(packing.unit(), at, fmt::format("{} is not a symbol of the code", field(at)));
  }
  for (std::size_t at = size; at-- > 0;) {
    const Letter row = packing.letter_of(field(at)).value();
    stream.put_block(code.first_block(row) + stream.take_choice(code.block_count(row)));
  }
  stream.write(output);
}

class FeedbackCodec final : public DirectedCodec {
 public:
  FeedbackCodec(const FeedbackCode& blocks, const Limits& limits)
      : DirectedCodec(compile(blocks, limits), {std::string(feedback_directive)}, blocks.table(),
                      "This is a redundancy-feedback code: a symbol's word depends on the symbols after it."),
        blocks_(std::make_shared<FeedbackCode>(blocks)) {}

  [[nodiscard]] Transcoder encoder(SymbolForm form, const Limits& limits) const override {
    const auto encode = [blocks = blocks_, packing = packing_for(code().symbols(), form)](BitSpan fields,
                                                                                          BitWriter& output) {
      encode_from_the_end(*blocks, packing, fields, output);
    };
    return WholeMessageStage{encode, limits};
  }

 private:
  std::shared_ptr<const FeedbackCode> blocks_;
};

}  // namespace

FeedbackCode::FeedbackCode(Table first_blocks) : table_(std::move(first_blocks)) {
  if (table_.empty()) throw InputError("the code has no symbol");
  std::ranges::stable_sort(table_, {}, &TableRow::codeword);
  for (const auto& [symbol, block] : table_) {
    if (block.empty() || block.size() > longest_block || block.size() != length() ||
        block.find_first_not_of("01") != std::string::npos) {
      throw InputError(fmt::format("the block {} of {} must have as many bits as the others, from 1 to {}",
                                   in_quotes(block), in_quotes(symbol), longest_block));
    }
    const auto first = static_cast<std::uint32_t>(std::stoul(block, nullptr, 2));
    if (!firsts_.empty() && firsts_.back() == first)
      throw InputError(fmt::format("two symbols own the block {}", block));
    firsts_.push_back(first);
  }
  firsts_.push_back(1U << length());
  if (table_.back().codeword[0] == '0') {
    throw InputError(fmt::format(
        "{} owns more than half of the blocks, so it cannot come last: its runs would take no bits",
        in_quotes(table_.back().symbol)));
  }
}

FeedbackCode FeedbackCode::from_weights(const Weights& weights, std::optional<std::uint64_t> length) {
  constexpr std::size_t usual_share = 16;
  const std::size_t least = length_for(weights.size(), 2);
  const std::uint64_t bits =
      length.value_or(std::min(length_for(usual_share * weights.size(), 2), longest_block));
  if (least > longest_block)
    throw InputError(fmt::format("redundancy feedback takes at most {} symbols", 1U << longest_block));
  if (bits < least || bits > longest_block) {
    throw InputError(fmt::format("for {} a block must have from {} to {} bits, not {}",
                                 counted(weights.size(), "symbol"), least, longest_block, bits));
  }
  if (weights.size() == 1)
    return FeedbackCode({{weights.symbols().name(0), '1' + std::string(bits - 1, '0')}});
  const std::uint32_t blocks = 1U << bits;
  const std::vector<std::uint32_t> shares = shared_blocks(weights.counts(), blocks);
  Word order(weights.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_partition(order, [&](Letter symbol) { return shares[symbol] > blocks / 2; });
  Table table;
  std::uint32_t first = 0;
  for (const Letter symbol : order) {
    table.push_back({weights.symbols().name(symbol), digits_of(first, bits, 2)});
    first += shares[symbol];
  }
  return FeedbackCode(std::move(table));
}

Code compile(const FeedbackCode& code, const Limits& limits) {
  std::vector<std::string> symbols = mapped(code.table(), &TableRow::symbol);
  const Alphabet bits = Alphabet::binary();
  TransducerBuilder builder(Alphabet(std::move(symbols)), bits, limits, "the feedback code");
  const unsigned length = code.length();
  std::vector<std::optional<StateId>> states(std::size_t{2} << length);  // by the word after a leading 1
  const auto state_of = [&](ShortWord word) -> std::optional<StateId>& {
    return states[1U << word.length | word.bits];
  };
  const auto add_state = [&](ShortWord word) {
    if (state_of(word)) return;
    state_of(word) = builder.add_state();
    if (word.bits == 0 && word.length < length) builder.set_final(*state_of(word));
  };
  add_state({});
  builder.set_initial(state_at(0));
  for_each_block(code, [&](Letter /*row*/, std::uint32_t /*block*/, ShortWord back) { add_state(back); });
  for_each_block(code, [&](Letter row, std::uint32_t block, ShortWord back) {
    const Word word = bits.parse(digits_of(block, length, 2));
    for (unsigned known = 0; known <= length; ++known) {
      const auto source = state_of({block >> (length - known), known});
      if (source) builder.add_edge(*source, state_of(back).value(), row, WordView(word).subspan(known));
    }
  });
  return Code::from_encoder(std::move(builder).build(), limits);
}

double average_length(const FeedbackCode& code, const Weights& weights) {
  const std::vector<double> by_symbol = weights.probabilities();
  std::vector<double> probabilities;
  std::size_t found = 0;
  for (const TableRow& row : code.table()) {
    const auto symbol = weights.symbols().find(row.symbol);
    probabilities.push_back(symbol ? by_symbol[*symbol] : 0);
    found += symbol ? 1 : 0;
  }
  if (found < weights.size()) throw InputError("a symbol has a weight but no block");

  // How likely each block is to begin the stream. Each round puts one more symbol in front.
  const std::size_t blocks = std::size_t{1} << code.length();
  std::vector<double> shares(blocks);
  shares[code.first_block(0)] = 1;
  std::vector<double> below(blocks + 1);
  constexpr int rounds = 1000;  // the mean is over the later half
  double sum = 0;
  for (int round = 0; round < 2 * rounds; ++round) {
    std::partial_sum(shares.begin(), shares.end(), below.begin() + 1);
    for_each_block(code, [&](Letter row, std::uint32_t block, ShortWord back) {
      const unsigned fresh = code.length() - back.length;
      shares[block] = probabilities[row] * (below[(back.bits + 1) << fresh] - below[back.bits << fresh]);
      if (round >= rounds) sum += shares[block] * fresh;
    });
  }
  return sum / rounds;
}

std::optional<FeedbackCode> read_feedback_code(const Text& text) {
  const auto form = find_directive(text, feedback_directive.substr(0, feedback_directive.find(':')));
  if (!form) return std::nullopt;
  if (form->value != "static") {
    throw error_at(text, form->line,
                   fmt::format("a table of redundancy feedback is 'static', not {}", in_quotes(form->value)));
  }
  Table table = read_table(text);
  return in_input_named(text.name, [&] { return FeedbackCode(std::move(table)); });
}

void write_feedback_code(std::ostream& out, const FeedbackCode& code) {
  write_built_code(out, {.table = code.table(), .directives = {std::string(feedback_directive)}});
}

std::unique_ptr<Codec> feedback_codec(const FeedbackCode& code, const Limits& limits) {
  return std::make_unique<FeedbackCodec>(code, limits);
}

}  // namespace codomata
