#include <codomata/automata/apply.hpp>
#include <codomata/automata/builder.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/project.hpp>
#include <codomata/automata/subsets.hpp>

namespace codomata {
namespace {

Transducer writer_of(const Alphabet& alphabet, WordView word, const Limits& limits) {
  TransducerBuilder builder({}, alphabet, limits, "the input");
  builder.set_initial(builder.add_states(word.size() + 1));
  builder.set_final(state_at(word.size()));
  for (std::size_t at = 0; at < word.size(); ++at)
    builder.add_edge(state_at(at), state_at(at + 1), {}, word[at]);
  return std::move(builder).build();
}

// Breadth first. Only the first `most` words that lead to a state can begin one of those wanted.
std::vector<Word> first_words(const Automaton& deterministic, std::size_t most, const Limits& limits) {
  struct Prefix {
    StateId end;
    Letter last;
    std::size_t parent;
  };
  std::vector<Prefix> prefixes;
  for (const StateId state : deterministic.initial_states()) prefixes.push_back({state, 0, 0});
  StateMap<std::size_t> arrivals(deterministic.state_count());
  std::vector<Word> words;
  std::size_t letters = 0;
  for (std::size_t at = 0; at < prefixes.size() && words.size() < most; ++at) {
    if (deterministic.is_final(prefixes[at].end)) {
      Word word;
      for (std::size_t back = at; back != 0; back = prefixes[back].parent)
        word.push_back(prefixes[back].last);
      words.push_back(reversed(word));
      letters += word.size();
    }
    for (const EdgeId edge : deterministic.edges_from(prefixes[at].end)) {
      const StateId target = deterministic.target(edge);
      if (arrivals[target]++ < most) prefixes.push_back({target, deterministic.input(edge)[0], at});
    }
    limits.check(Limit::memory, prefixes.size() * sizeof(Prefix) + letters * sizeof(Letter),
                 "the list of outputs");
  }
  return words;
}

}  // namespace

std::vector<Word> apply(const Transducer& machine, WordView input, std::size_t most, const Limits& limits) {
  const Transducer paths = compose(writer_of(machine.input_alphabet(), input, limits), machine, limits);
  return first_words(subset_construction(project(paths, Side::output), limits).automaton, most, limits);
}

}  // namespace codomata
