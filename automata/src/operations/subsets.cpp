#include <algorithm>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/first_subsets.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/subsets.hpp>

namespace codomata {

Subsets first_subsets(const Transducer& machine, std::uint64_t count, const Limits& limits) {
  constexpr std::string_view name = "the subset construction";
  const Transducer literal = literal_form(machine, limits);
  TransducerBuilder builder(literal.input_alphabet(), {}, limits, std::string(name));
  LazySearch<WordView> search(limits, name);
  std::uint64_t formed = 0;
  const auto state_for = [&](Word& subset) {
    // A set that is met again takes no room, but as much time, so it counts too.
    formed += subset.size() * sizeof(Letter);
    if (formed > limits.memory) limits.check(Limit::memory, formed, name);
    std::sort(subset.begin(), subset.end());
    subset.erase(std::unique(subset.begin(), subset.end()), subset.end());
    const auto [index, is_new] = search.reach(subset);
    subset.clear();
    return is_new ? builder.add_state() : state_at(index);
  };

  Word initials;
  for (const StateId state : literal.initial_states()) initials.push_back(index_of(state));
  if (!initials.empty()) builder.set_initial(state_for(initials));

  std::vector<Word> successors(literal.input_alphabet().size());
  Word letters;  // those that have successors
  while (search.next()) {
    const std::uint32_t subset = search.current();
    for (const std::uint32_t member : search.node()) {
      if (literal.is_final(state_at(member))) builder.set_final(state_at(subset));
      if (subset >= count) continue;
      for (const EdgeId edge : literal.edges_from(state_at(member))) {
        const Letter letter = literal.input(edge)[0];
        if (successors[letter].empty()) letters.push_back(letter);
        successors[letter].push_back(index_of(literal.target(edge)));
      }
    }
    std::sort(letters.begin(), letters.end());
    for (const Letter letter : letters)
      builder.add_edge(state_at(subset), state_for(successors[letter]), letter);
    letters.clear();
  }
  return {std::move(builder).build(), std::move(search).nodes()};
}

Subsets subset_construction(const Transducer& machine, const Limits& limits) {
  return first_subsets(machine, UINT64_MAX, limits);
}

}  // namespace codomata
