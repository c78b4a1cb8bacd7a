// The path of a word adds up its rank: a 1 adds the number of words that have a 0 in its place.
//
// Words are counted as their states are made, and only up to 2^64. With the exact counts of PathCounts,
// taboo:3 took 8% more instructions from its name to a first decoded value.
#include <codomata/automata/regex.hpp>
#include <codomata/codes/integer/graph.hpp>

namespace codomata {
namespace {

// The words of one length from one state of the language.
struct RankedWords {
  Subcode words = IntegerGraph::none;
  WideNumber count = 0;
};

std::optional<StateId> state_after(const Automaton& language, StateId state, Letter bit) {
  const auto edges = language.edges_reading(state, bit);
  return edges.empty() ? std::nullopt : std::optional(language.target(edges[0]));
}

RankedWords words_after(const Automaton& language, const StateMap<RankedWords>& level, StateId state,
                        Letter bit) {
  const auto next = state_after(language, state, bit);
  return next ? level[*next] : RankedWords{};
}

StateMap<RankedWords> one_bit_longer(IntegerGraph& graph, const Automaton& language,
                                     const StateMap<RankedWords>& level) {
  StateMap<RankedWords> longer;
  for (const StateId state : language.states()) {
    const RankedWords zero = words_after(language, level, state, 0);
    const RankedWords one = words_after(language, level, state, 1);
    longer.push_back(
        {graph.branch(zero.words, one.words + zero.count), std::min(zero.count + one.count, beyond_64_bits)});
  }
  return longer;
}

// The words that are longer than those of `level`. With them the graph reads the whole language.
Subcode all_longer_words(IntegerGraph& graph, const Automaton& language, const StateMap<RankedWords>& level) {
  return graph.machine(language.initial_states()[0], [&](StateId state, const auto& to) {
    const auto wait = [&](Letter bit) {
      const auto next = state_after(language, state, bit);
      return next ? to(*next) : IntegerGraph::none;
    };
    const auto count_down = [&](Letter bit) { return words_after(language, level, state, bit).words; };
    const Subcode after_zero = wait(0);
    return graph.either({graph.branch(after_zero, wait(1)), graph.branch(count_down(0), count_down(1))});
  });
}

}  // namespace

Subcode IntegerGraph::ranked(const Automaton& language) {
  if (language.initial_states().empty()) return none;
  StateMap<RankedWords> level(language.state_count());
  for (const StateId state : language.final_states()) level[state] = {end, 1};
  std::vector<Subcode> lengths;
  for (WideNumber shorter = 0; shorter < beyond_64_bits;) {
    level = one_bit_longer(*this, language, level);
    if (std::all_of(level.begin(), level.end(), [](const RankedWords& words) { return words.count == 0; })) {
      return either(lengths);
    }
    const RankedWords& whole = level[language.initial_states()[0]];
    if (lengths.size() == longest_ranked_word) {
      const Subcode longer = either({whole.words, all_longer_words(*this, language, level)});
      return either({either(lengths), longer + beyond_the_cut});
    }
    lengths.push_back(whole.words + shorter);
    shorter += whole.count;
  }
  lengths.push_back(all_longer_words(*this, language, level) + beyond_64_bits);
  return either(lengths);
}

Subcode IntegerGraph::ranked(std::string_view pattern) {
  return ranked(compile_regex(pattern, Alphabet::binary(), limits_));
}

}  // namespace codomata
