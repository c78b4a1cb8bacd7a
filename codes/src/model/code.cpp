#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/info.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/regex.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/reverse.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/codes/code.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

Alphabet channel_of(const Table& table) {
  std::string letters;
  std::array<bool, 128> is_seen{};
  for (const TableRow& row : table) {
    for (const char byte : row.codeword) {
      if ((byte & 0x80) != 0 || !std::exchange(is_seen.at(static_cast<unsigned char>(byte)), true))
        letters += byte;
    }
  }
  return Alphabet::of_letters_in(letters);
}

// The name of the letter that ends a symbol. It has two characters, so no channel letter has it.
constexpr std::string_view end_of_symbol = "<>";

// Joins the initial and final states of `words` in a new root, state 0. The last edge of each word
// writes a separator, and for SymbolKind::words each edge first writes what it reads.
Transducer loop_through_root(const Transducer& given, SymbolKind kind, const Limits& limits) {
  const Transducer words = trim(remove_empty_inputs(given, limits));
  if (words.state_count() == 0) throw InputError("the code has no codeword");
  std::vector<std::string> names;
  if (kind == SymbolKind::words)
    names.assign(words.input_alphabet().names().begin(), words.input_alphabet().names().end());
  const auto separator = static_cast<Letter>(names.size());
  names.emplace_back(end_of_symbol);

  TransducerBuilder builder(words.input_alphabet(), Alphabet(std::move(names)), limits, "the code");
  const StateId root = builder.add_root();
  builder.add_states(words.state_count());
  const auto inner = [](StateId state) { return state_at(index_of(state) + 1); };
  const auto add_edges = [&](StateId from, StateId state) {
    for (const EdgeId edge : words.edges_from(state)) {
      Word output = kind == SymbolKind::words ? to_word(words.input(edge)) : Word();
      builder.add_edge(from, inner(words.target(edge)), words.input(edge), output, words.addend(edge));
      output.push_back(separator);
      if (words.is_final(words.target(edge)))
        builder.add_edge(from, root, words.input(edge), output, words.addend(edge));
    }
  };
  for (const StateId state : words.initial_states()) {
    if (words.is_final(state)) throw InputError("the empty word cannot be a codeword");
    add_edges(root, state);
  }
  for (const StateId state : words.states()) add_edges(inner(state), state);
  return std::move(builder).build();
}

std::optional<StateId> root_of(const Transducer& graph) {
  const std::vector<StateId> finals = graph.final_states();
  if (finals.size() != 1 || !std::ranges::equal(finals, graph.initial_states())) return std::nullopt;
  return graph.final_output(finals[0]).empty() ? std::optional(finals[0]) : std::nullopt;
}

bool has_one_edge_for_each_symbol(const Transducer& graph) {
  std::vector<bool> has_edge(graph.output_alphabet().size());
  for (const EdgeId edge : graph.edges()) {
    if (graph.output(edge).size() != 1 || has_edge[graph.output(edge)[0]]) return false;
    has_edge[graph.output(edge)[0]] = true;
  }
  return true;
}

}  // namespace

Code::Code(const Transducer& graph, SymbolKind symbol_kind, const Limits& limits)
    : graph_(trim(remove_empty_inputs(graph, limits))),
      decoder_graph_(literal_form(graph_, limits)),
      symbol_kind_(symbol_kind),
      root_(root_of(graph_)) {
  if (graph_.edge_count() == 0) throw InputError("the code has no codeword");
  is_table_ = symbol_kind == SymbolKind::letters && root_ && graph_.state_count() == 1 &&
              has_one_edge_for_each_symbol(graph_);
}

Code Code::from_table(const Table& table, const std::optional<Alphabet>& channel, const Limits& limits) {
  std::vector<std::string> symbols = mapped(table, &TableRow::symbol);
  const Alphabet letters = channel ? *channel : channel_of(table);
  TransducerBuilder builder(letters, Alphabet(std::move(symbols)), limits, "the table");
  const StateId root = builder.add_root();
  for (Letter symbol = 0; symbol < table.size(); ++symbol) {
    const Word word = letters.parse(table[symbol].codeword);
    if (word.empty())
      throw InputError(fmt::format("the codeword of {} is empty", in_quotes(table[symbol].symbol)));
    limits.check(Limit::word_length, word.size(), "a codeword of the table");
    builder.add_edge(root, root, word, symbol);
  }
  return {std::move(builder).build(), SymbolKind::letters, limits};
}

Code Code::from_regex(std::string_view pattern, const std::optional<Alphabet>& channel,
                      const Limits& limits) {
  return from_words(compile_regex(pattern, channel, limits), limits);
}

Code Code::from_words(const Automaton& words, const Limits& limits) {
  const Automaton minimal = minimize(subset_construction(words, limits).automaton);
  return {loop_through_root(minimal, SymbolKind::words, limits), SymbolKind::words, limits};
}

Code Code::from_numbers(const Transducer& words, const Limits& limits) {
  return {loop_through_root(words, SymbolKind::numbers, limits), SymbolKind::numbers, limits};
}

Code Code::from_encoder(const Transducer& encoder, const Limits& limits) {
  if (encoder.has_addends()) throw InputError("an encoder cannot have addends");
  try {
    return {invert(encoder), SymbolKind::letters, limits};
  } catch (const PropertyError&) {
    throw PropertyError("the code is not uniquely decodable: a loop reads symbols and writes no letter");
  }
}

Code Code::with_number_names(std::function<std::string(std::uint64_t)> name) const {
  Code named = *this;
  named.number_name_ = std::move(name);
  return named;
}

Code Code::cut_from(std::optional<Automaton> family) const {
  Code part = *this;
  part.is_cut_ = true;
  part.family_ = std::move(family);
  return part;
}

std::optional<Code> Code::uncut(const Limits& limits) const {
  if (is_cut_) return family_ ? std::optional(from_words(*family_, limits)) : std::nullopt;
  if (symbol_kind_ != SymbolKind::numbers) return *this;
  const Transducer words = codeword_graph(*this);
  return info(words).is_acyclic ? *this : from_words(words, limits);
}

Code Code::mirrored(const Limits& limits) const { return {reverse(graph_), symbol_kind_, limits}; }

Table Code::table() const {
  if (!is_table_) throw PropertyError("the code is not a finite table with one codeword for each symbol");
  Table rows(symbols().size());
  for (const EdgeId edge : graph_.edges()) {
    const Letter symbol = graph_.output(edge)[0];
    rows[symbol] = {symbols().name(symbol), channel().spell(graph_.input(edge))};
  }
  std::erase_if(rows, [](const TableRow& row) { return row.symbol.empty(); });
  return rows;
}

Parse Code::parse_along(std::span<const EdgeId> path) const {
  const Transducer& machine = decoder_graph_;
  Parse parse;
  Word codeword;
  std::uint64_t sum = 0;
  bool overflows = false;
  const auto take_number = [&]() -> std::string {
    const std::uint64_t number = std::exchange(sum, 0);
    if (std::exchange(overflows, false)) return "overflow";
    return number_name_ ? number_name_(number) : std::to_string(number);
  };
  const auto add_symbols = [&](WordView output) {
    for (const Letter letter : output) parse.symbols.push_back(symbols().name(letter));
  };
  for (const EdgeId edge : path) {
    append(codeword, machine.input(edge));
    if (__builtin_add_overflow(sum, machine.addend(edge), &sum)) overflows = true;
    if (symbol_kind_ == SymbolKind::letters) add_symbols(machine.output(edge));
    if (!is_boundary(machine.target(edge))) continue;
    parse.codewords.push_back(channel().spell(std::exchange(codeword, {})));
    if (symbol_kind_ == SymbolKind::words) parse.symbols.push_back(parse.codewords.back());
    if (symbol_kind_ == SymbolKind::numbers) parse.symbols.push_back(take_number());
  }
  if (!path.empty() && machine.is_final(machine.target(path.back()))) {
    add_symbols(machine.final_output(machine.target(path.back())));
  }
  return parse;
}

Transducer encoder_graph(const Code& code) { return invert(code.graph()); }

}  // namespace codomata
