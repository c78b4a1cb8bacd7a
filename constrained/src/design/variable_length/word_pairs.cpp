#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/compose.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/power.hpp>
#include <codomata/constrained/word_pairs.hpp>
#include <codomata/core/detail/strings.hpp>

#include "constraints/presentation.hpp"

namespace codomata {
namespace {

// Cuts each edge into steps of one block and one codeword. The result is nondeterministic.
Transducer in_single_blocks(const Transducer& words, Rate rate, const Limits& limits) {
  TransducerBuilder builder = builder_like(words, limits, "the encoder");
  builder.add_states(words.state_count());
  builder.set_initial(words.initial_states()[0]);
  for (const StateId state : words.states()) builder.set_final(state);
  for (const EdgeId edge : words.edges()) {
    const std::size_t blocks = words.input(edge).size() / rate.p;
    if (words.input(edge).size() % rate.p != 0 || words.output(edge).size() != blocks * rate.q) {
      throw InputError(fmt::format("{} and {} are not equally many blocks at rate {}:{}",
                                   in_quotes(words.input_alphabet().spell(words.input(edge))),
                                   in_quotes(words.output_alphabet().spell(words.output(edge))), rate.p,
                                   rate.q));
    }
    StateId from = words.source(edge);
    for (std::size_t block = 0; block < blocks; ++block) {
      const StateId to = block + 1 == blocks ? words.target(edge) : builder.add_state();
      builder.add_edge(from, to, words.input(edge).subspan(block * rate.p, rate.p),
                       words.output(edge).subspan(block * rate.q, rate.q));
      from = to;
    }
  }
  return std::move(builder).build();
}

// The sequential machine that reads whole blocks, and writes each letter as soon as it is certain.
Transducer eager_encoder(const Transducer& words, Rate rate, const Limits& limits) {
  const Transducer by_bits = *determinize(in_single_blocks(words, rate, limits), limits);
  const auto paths = ShortestPaths::from(by_bits, by_bits.initial_states());
  for (const StateId state : paths.order()) {
    if (by_bits.edges_from(state).size() == 2) continue;
    const Letter missing = by_bits.edges_reading(state, Letter{0}).empty() ? 0 : 1;
    throw InputError(fmt::format("the data words are not complete: they cannot take {}",
                                 in_quotes(words.input_alphabet().spell(
                                     joined(input_of(by_bits, paths.path(state)), Word{missing})))));
  }
  return power(by_bits, rate.p, limits);
}

// The most codewords by which the eager encoder falls behind.
std::size_t longest_delay(const Transducer& eager, Rate rate) {
  const auto paths = ShortestPaths::from(eager, eager.initial_states());
  StateMap<std::size_t> pending(eager.state_count());
  for (const StateId state : paths.order()) {
    if (const auto edge = paths.link(state))
      pending[state] = pending[eager.source(*edge)] + rate.q - eager.output(*edge).size();
  }
  return (*std::max_element(pending.begin(), pending.end()) + rate.q - 1) / rate.q;
}

// A path of `length` edges, which ends between two words if the first few paths allow.
Path lead_in(const Transducer& eager, std::size_t length) {
  struct Place {
    StateId state;
    std::uint32_t edges;
  };
  LazySearch<Place, EdgeId> search(no_limits, "the lead-in");
  std::optional<std::uint32_t> first;
  for (search.start({eager.initial_states()[0], 0}); search.next();) {
    const auto [state, edges] = search.node();
    if (edges < length) {
      for (const EdgeId edge : eager.edges_from(state)) search.reach({eager.target(edge), edges + 1}, edge);
    } else if (eager.is_final(state)) {
      return search.path();
    } else if (!first) {
      first = search.current();
    }
  }
  return search.path(first.value());
}

// A state is one of the eager encoder, followed by the letters that wait to be sent.
Transducer delayed(const Transducer& eager, Rate rate, const Limits& limits) {
  const Path start = lead_in(eager, longest_delay(eager, rate));
  TransducerBuilder builder = builder_like(eager, limits, "the fixed-rate encoder");
  LazySearch<WordView> search(limits, "the fixed-rate encoder");
  const auto state_for = [&](StateId state, WordView waiting) {
    const auto [index, is_new] = search.reach(joined(Word{index_of(state)}, waiting));
    if (is_new) builder.set_final(builder.add_state());
    return state_at(index);
  };
  builder.set_initial(state_for(start.empty() ? eager.initial_states()[0] : eager.target(start.back()),
                                output_of(eager, start)));
  while (search.next()) {
    for (const EdgeId edge : eager.edges_from(state_at(search.node()[0]))) {
      const Word letters = joined(search.node().subspan(1), eager.output(edge));
      const StateId target = state_for(eager.target(edge), WordView(letters).subspan(rate.q));
      builder.add_edge(state_at(search.current()), target, eager.input(edge),
                       WordView(letters).first(rate.q));
    }
  }
  return std::move(builder).build();
}

}  // namespace

FixedRateEncoder fixed_rate_encoder(const Transducer& words, Rate rate, EncoderMetadata metadata,
                                    const Limits& limits) {
  if (rate.p == 0 || rate.q == 0) throw InputError("both numbers of a rate must be positive");
  if (words.input_alphabet() != Alphabet::binary()) throw InputError("the data words must be bits");
  if (!words.is_deterministic() || words.initial_states().empty())
    throw InputError("the data words must be a prefix code");
  const Transducer machine = delayed(eager_encoder(words, rate, limits), rate, limits);
  return FixedRateEncoder(minimize(started_in_last_component(machine)), std::move(metadata));
}

FixedRateEncoder encoder_from_word_pairs(const Table& pairs, std::optional<Rate> rate,
                                         EncoderMetadata metadata, const Limits& limits) {
  Table data_words;
  for (const TableRow& row : pairs) {
    if (row.symbol.find_first_not_of("01") != std::string::npos) {
      throw InputError(fmt::format("the symbol {} is not a word of data bits", in_quotes(row.symbol)));
    }
    data_words.push_back({row.symbol, row.symbol});
  }
  const Transducer words = compose(Code::from_table(data_words, Alphabet::binary(), limits).graph(),
                                   encoder_graph(Code::from_table(pairs, std::nullopt, limits)), limits);
  const std::size_t bits = words.input(edge_at(0)).size();
  const std::size_t letters = words.output(edge_at(0)).size();
  const std::size_t blocks = std::gcd(bits, letters);
  return fixed_rate_encoder(words, rate.value_or(Rate{bits / blocks, letters / blocks}), std::move(metadata),
                            limits);
}

FixedRateEncoder mfm_encoder() {
  TransducerBuilder builder(Alphabet::binary(), Alphabet::binary());
  builder.set_initial(builder.add_states(2));
  for (const Letter last : {0U, 1U}) {
    builder.set_final(state_at(last));
    for (const Letter bit : {0U, 1U})
      builder.add_edge(state_at(last), state_at(bit), bit, Word{last + bit == 0 ? 1U : 0U, bit});
  }
  return FixedRateEncoder(std::move(builder).build(), {"rll:1,3", "modified frequency modulation"});
}

FixedRateEncoder franaszek_encoder() {
  const Table pairs{{"10", "0100"},    {"11", "1000"},       {"000", "000100"},   {"010", "100100"},
                    {"011", "001000"}, {"0010", "00100100"}, {"0011", "00001000"}};
  return encoder_from_word_pairs(pairs, Rate{1, 2}, {"rll:2,7", "from Franaszek's word pairs"});
}

}  // namespace codomata
