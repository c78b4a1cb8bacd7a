// The graphs of the named constraints.
#include <algorithm>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/constrained/constraint.hpp>

#include "typed_letters.hpp"

namespace codomata {
namespace {

constexpr Letter zero_bit = 0;
constexpr Letter one_bit = 1;

std::string bound_text(std::optional<std::uint64_t> bound) { return bound ? std::to_string(*bound) : "inf"; }

// A builder with `rows` times `columns` states, and `extra` more, however large they are.
TransducerBuilder constraint_builder(const Alphabet& alphabet, const std::string& name, const Limits& limits,
                                     std::uint64_t rows, std::uint64_t columns, std::uint64_t extra) {
  TransducerBuilder builder(alphabet, {}, limits, "the graph of " + name);
  const bool overflows = columns != 0 && rows > (UINT64_MAX - extra) / columns;
  const std::uint64_t states = overflows ? UINT64_MAX : rows * columns + extra;
  limits.check(Limit::states, states, "the graph of " + name);
  builder.add_states(states);
  return builder;
}

// No letter more often in a row than its bound. State 0 follows a letter that has none.
Constraint bounded_runs(const Alphabet& alphabet, std::span<const std::optional<std::uint64_t>> bounds,
                        const std::string& name, const Limits& limits) {
  TransducerBuilder builder = constraint_builder(alphabet, name, limits, 1, 1, 0);
  std::vector<std::uint32_t> firsts;
  for (const auto& bound : bounds) {
    limits.check(Limit::states, bound.value_or(0), "the graph of " + name);
    firsts.push_back(bound ? index_of(builder.add_states(*bound)) : 0);
  }
  for (const StateId state : IdRange<StateId>(0, builder.state_count())) {
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      const std::uint64_t bound = bounds[letter].value_or(UINT64_MAX);
      const bool is_in_run =
          bounds[letter] && index_of(state) >= firsts[letter] && index_of(state) - firsts[letter] < bound;
      const std::uint64_t run = is_in_run ? index_of(state) - firsts[letter] + 1 : 0;
      if (run < bound) builder.add_edge(state, state_at(firsts[letter] + run), letter);
    }
  }
  return {std::move(builder).build(), name, limits};
}

// The matcher of Aho and Corasick: a state for each prefix of a word, with a move for each letter.
struct WordMatcher {
  std::vector<Word> moves;
  std::vector<bool> is_match;
};

WordMatcher match_words(Letter letters, std::span<const Word> words, const Limits& limits) {
  WordMatcher matcher{{Word(letters)}, {false}};
  auto& [moves, is_match] = matcher;
  for (const Word& word : words) {
    std::uint32_t state = 0;
    for (const Letter letter : word) {
      if (moves[state].at(letter) == 0) {
        limits.check(Limit::edges, (moves.size() + 1) * letters, "the graph of the forbidden words");
        moves[state][letter] = static_cast<std::uint32_t>(moves.size());
        moves.emplace_back(letters);
        is_match.push_back(false);
      }
      state = moves[state][letter];
    }
    is_match[state] = true;
  }

  std::vector<std::pair<std::uint32_t, std::uint32_t>> queue{{0, 0}};  // a state and its longest border
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const auto [state, border] = queue[next];
    if (is_match[border]) is_match[state] = true;
    for (Letter letter = 0; letter < letters; ++letter) {
      const std::uint32_t fallback = state == 0 ? 0 : moves[border][letter];
      if (moves[state][letter] == 0) {
        moves[state][letter] = fallback;
      } else {
        queue.emplace_back(moves[state][letter], fallback);
      }
    }
  }
  return matcher;
}

}  // namespace

Constraint rll(std::uint64_t d, std::optional<std::uint64_t> k, const Limits& limits) {
  const std::string name = fmt::format("rll:{},{}", d, bound_text(k));
  if (k && d > *k) {
    throw InputError(
        fmt::format("{} asks for at least {} zeros between ones and at most {}: D is above K", name, d, *k));
  }
  // A state is the number of zeros since the last one.
  const std::uint64_t last = k.value_or(d);
  TransducerBuilder builder = constraint_builder(Alphabet::binary(), name, limits, last, 1, 1);
  for (std::uint64_t zeros = 0; zeros <= last; ++zeros) {
    if (zeros < last || !k) builder.add_edge(state_at(zeros), state_at(std::min(zeros + 1, last)), zero_bit);
    if (zeros >= d) builder.add_edge(state_at(zeros), state_at(0), one_bit);
  }
  return {std::move(builder).build(), name, limits};
}

Constraint mtr(std::uint64_t j, std::optional<std::uint64_t> k, const Limits& limits) {
  const std::array bounds{k, std::optional(j)};
  return bounded_runs(Alphabet::binary(), bounds, fmt::format("mtr:{},{}", j, bound_text(k)), limits);
}

Constraint homopolymer(std::uint64_t m, const Limits& limits) {
  const std::vector<std::optional<std::uint64_t>> bounds(4, m);
  return bounded_runs(Alphabet::of_characters("ACGT"), bounds, fmt::format("homopolymer:{}", m), limits);
}

Constraint gi(std::uint64_t g, std::uint64_t i, const Limits& limits) {
  // A state has the runs of zeros that end the two interleaves, the next letter's first.
  const std::string name = fmt::format("gi:{},{}", g, i);
  const std::uint64_t side = std::min(i, UINT64_MAX - 1) + 1;
  TransducerBuilder builder = constraint_builder(Alphabet::binary(), name, limits, side, side, 0);
  for (std::uint64_t next = 0; next < side; ++next) {
    for (std::uint64_t last = 0; last < side; ++last) {
      const StateId state = state_at(next * side + last);
      const std::uint64_t run = std::min(2 * last, 2 * next + 1);
      if (next < i && run < g) builder.add_edge(state, state_at(last * side + next + 1), zero_bit);
      builder.add_edge(state, state_at(last * side), one_bit);
    }
  }
  return {std::move(builder).build(), name, limits};
}

Constraint rds(std::uint64_t n, const Limits& limits) {
  const std::string name = fmt::format("rds:{}", n);
  TransducerBuilder builder = constraint_builder(Alphabet::binary(), name, limits, n, 1, 0);
  for (std::uint64_t sum = 0; sum < n; ++sum) {
    if (sum > 0) builder.add_edge(state_at(sum), state_at(sum - 1), zero_bit);
    if (sum + 1 < n) builder.add_edge(state_at(sum), state_at(sum + 1), one_bit);
  }
  return {std::move(builder).build(), name, limits};
}

Constraint forbid(const Alphabet& alphabet, std::span<const Word> words, const Limits& limits) {
  // alphabet: cannot list letters of several characters, so those are left to the code that is checked.
  const bool is_implied = !words.empty() && (alphabet == Alphabet::binary() || !alphabet.is_characters());
  std::string name = is_implied ? "" : "alphabet:" + typed_alphabet(alphabet);
  for (const Word& word : words) {
    const bool is_first = &word == words.data();
    if (is_first) name += name.empty() ? "forbid:" : "+forbid:";
    for (const Letter& letter : word) {
      const bool is_start = &letter == word.data();
      if (is_start ? !is_first : !alphabet.is_characters()) name += is_start ? ',' : ' ';
      name += with_escapes(alphabet.name(letter));
    }
  }

  const auto [moves, is_match] = match_words(alphabet.size(), words, limits);
  TransducerBuilder builder = constraint_builder(alphabet, "the forbidden words", limits, moves.size(), 1, 0);
  for (std::size_t state = 0; state < moves.size(); ++state) {
    for (Letter letter = 0; letter < alphabet.size(); ++letter) {
      const std::uint32_t target = moves[state][letter];
      if (!is_match[state] && !is_match[target]) builder.add_edge(state_at(state), state_at(target), letter);
    }
  }
  return {std::move(builder).build(), name, limits};
}

}  // namespace codomata
