#include <algorithm>
#include <map>
#include <numeric>
#include <random>

#include <fmt/core.h>

#include <codomata/automata/road_colour.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/codes/optimal/huffman.hpp>
#include <codomata/codes/robust/synchronization.hpp>
#include <codomata/codes/robust/synchronizing_codes.hpp>
#include <codomata/core/detail/random.hpp>
#include <codomata/core/detail/strings.hpp>

#include "properties/requirements.hpp"

namespace codomata {
namespace {

bool is_synchronizing(const Code& code, const Limits& limits) {
  return static_cast<bool>(synchronizing_word(code, {0}, limits));
}

bool has_every_edge(const Transducer& decoder) {
  return decoder.edge_count() == std::uint64_t{decoder.state_count()} * decoder.input_alphabet().size();
}

Table table_of_words(const Code& code, const std::vector<Word>& words) {
  Table table;
  for (Letter symbol = 0; symbol < words.size(); ++symbol) {
    if (!words[symbol].empty())
      table.push_back({code.symbols().name(symbol), code.channel().spell(words[symbol])});
  }
  return table;
}

Table coloured_table(const Code& code, const Limits& limits) {
  const Transducer decoder = *road_colour(code.decoder_graph(), limits);
  const ShortestPaths tree = ShortestPaths::from(decoder, decoder.initial_states());
  std::vector<Word> words(code.symbols().size());
  for (const EdgeId edge : decoder.edges()) {
    if (decoder.output(edge).empty()) continue;
    words[decoder.output(edge)[0]] =
        joined(input_of(decoder, tree.path(decoder.source(edge))), decoder.input(edge));
  }
  return table_of_words(code, words);
}

// Grows the code's tree again, with a random choice of which of the nodes that are alike takes which part.
Table redrawn_table(const Code& code, Preserved preserved, Random<std::mt19937_64>& random) {
  const Transducer& decoder = code.decoder_graph();
  std::map<Word, std::vector<Word>> open;  // the children of the new tree's branches
  const auto open_like = [&](Word word) -> std::vector<Word>& {
    std::ranges::sort(word);
    return open[preserved == Preserved::letters ? word : Word(word.size())];
  };
  StateMap<Word> branches(decoder.state_count());  // the new word of each old branch
  const auto branch = [&](StateId state, Word word) {
    for (Letter letter = 0; letter < code.channel().size(); ++letter) {
      const Word child = joined(word, WordView(&letter, 1));
      open_like(child).push_back(child);
    }
    branches[state] = std::move(word);
  };
  branch(*code.root(), {});
  std::vector<Word> words(code.symbols().size());
  const ShortestPaths tree = ShortestPaths::from(decoder, decoder.initial_states());
  for (const StateId state : tree.order()) {
    for (const EdgeId edge : decoder.edges_from(state)) {
      Word child = random.take_from(open_like(joined(branches[state], decoder.input(edge))));
      if (decoder.output(edge).empty()) {
        branch(decoder.target(edge), std::move(child));
      } else {
        words[decoder.output(edge)[0]] = std::move(child);
      }
    }
  }
  return table_of_words(code, words);
}

}  // namespace

Table synchronizing_code(const Code& code, Preserved preserved, Budget budget, const Limits& limits) {
  constexpr std::string_view purpose = "making a code synchronize";
  constexpr std::uint64_t steps_for_an_edge = 200;
  require_table(code, purpose);
  require_prefix(code, purpose, limits);
  if (is_synchronizing(code, limits)) return code.table();
  if (has_every_edge(code.decoder_graph())) {
    std::size_t divisor = 0;
    for (const Word& word : codewords_of(code)) divisor = std::gcd(divisor, word.size());
    if (divisor > 1) {
      throw PropertyError(fmt::format(
          "no code with these lengths synchronizes: all are multiples of {}, so a decoder that is one letter "
          "late stays late",
          divisor));
    }
    if (preserved == Preserved::lengths) return coloured_table(code, limits);
  }
  Random<std::mt19937_64> random;
  std::uint64_t drawn = 0;
  for (; budget.spend(steps_for_an_edge * code.decoder_graph().edge_count()); ++drawn) {
    Table table = redrawn_table(code, preserved, random);
    if (is_synchronizing(Code::from_table(table, code.channel(), limits), limits)) return table;
  }
  throw BudgetError(fmt::format("it drew {}, and none synchronizes", counted(drawn, "code")));
}

// A further symbol of weight 0 takes a longest word. It is then left out, and the last word of a canonical
// code stays free.
Table huffman_with_marker(const Weights& weights, std::size_t radix, const Limits& limits) {
  std::vector<std::uint64_t> counts(weights.counts().begin(), weights.counts().end());
  counts.push_back(0);
  std::vector<std::uint32_t> lengths = huffman_lengths(counts, {.radix = radix});
  lengths.pop_back();
  return canonical_code({weights.symbols(), lengths}, radix, limits);
}

}  // namespace codomata
