#include <codomata/automata/apply.hpp>
#include <codomata/automata/builder.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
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

// Only the first `most` words that lead to a state can begin one of those wanted.
std::vector<Word> first_words(const Automaton& deterministic, std::size_t most, const Limits& limits) {
  constexpr std::string_view what = "the list of outputs";
  struct Prefix {
    StateId end;
    std::uint32_t rank;  // among those with that end
  };
  LazySearch<Prefix, Letter> search(no_limits, what);
  for (const StateId state : deterministic.initial_states()) search.start({state, 0});
  StateMap<std::uint32_t> arrivals(deterministic.state_count());
  std::vector<Word> words;
  std::uint64_t letters = 0;
  while (words.size() < most && search.next()) {
    const StateId end = search.node().end;
    if (deterministic.is_final(end)) letters += words.emplace_back(search.path()).size();
    for (const EdgeId edge : deterministic.edges_from(end)) {
      const StateId target = deterministic.target(edge);
      if (arrivals[target] < most) search.reach({target, ++arrivals[target]}, deterministic.input(edge)[0]);
    }
    limits.check(Limit::memory, std::uint64_t{2} * search.size() * sizeof(Prefix) + letters * sizeof(Letter),
                 what);
  }
  return words;
}

}  // namespace

std::vector<Word> apply(const Transducer& machine, WordView input, std::size_t most, const Limits& limits) {
  const Transducer paths = compose(writer_of(machine.input_alphabet(), input, limits), machine, limits);
  return first_words(subset_construction(project(paths, Side::output), limits).automaton, most, limits);
}

}  // namespace codomata
