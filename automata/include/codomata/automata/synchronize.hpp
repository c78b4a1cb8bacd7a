#pragma once

#include <string>

#include <codomata/automata/pair_graph.hpp>
#include <codomata/core/budget.hpp>
#include <codomata/core/outcome.hpp>

namespace codomata {

/// Some path reads `word`, and every path that reads it ends in `state`.
struct SynchronizingWord {
  Word word;
  StateId state;
  std::size_t lower_bound;  ///< no word with fewer letters synchronizes

  [[nodiscard]] bool is_shortest() const { return word.size() == lower_bound; }
};

/// Two states that no word brings together: whatever one can read, so can the other, and they end
/// apart. If the two are the same, it is a state from which no target can be reached.
struct StatesApart {
  StatePair states;
};

struct SynchronizeOptions {
  std::vector<StateId> targets{};  ///< where the word may end; anywhere if there is none
  Budget budget{};                 ///< a step follows one letter from one state
};

/// A synchronizing word of literal_form(machine), which may lack edges. Initial states, final states and
/// outputs play no part. Merging one pair of states after another (Eppstein, "Reset Sequences for
/// Monotonic Automata") decides whether there is one, in cubic time at worst. A search of the sets of
/// states then finds the shortest, unless the budget ends first.
///
/// Throws PropertyError if two edges of a state read the same letter. If the machine both lacks edges
/// and is not strongly connected, only the second search can say no, so it may throw BudgetError.
[[nodiscard]] Outcome<SynchronizingWord, StatesApart> synchronize(const Transducer& machine,
                                                                  const SynchronizeOptions& options = {},
                                                                  const Limits& limits = {});

/// The witness as a sentence.
[[nodiscard]] std::string describe(const StatesApart& witness);

}  // namespace codomata
