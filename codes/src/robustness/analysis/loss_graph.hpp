// The graph of what can follow an error. With probabilities on its edges it is the Markov chain of the
// damage; its longest paths are the worst cases.
#pragma once

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/lazy_search.hpp>

#include "loss_tracker.hpp"

namespace codomata {

// States are situations. An edge reads the next symbol that is sent, and its addend is the symbols that are
// lost by then. Each call throws BudgetError once the budget has run out.
class LossGraph {
 public:
  struct Entry {
    std::uint32_t lost;
    StateId state;
  };

  // Begins with the situations of a stream without errors, from which nothing is lost.
  LossGraph(LossTracker& tracker, Budget& budget, const Limits& limits);

  [[nodiscard]] IdRange<StateId> undamaged() const { return {0, undamaged_count_}; }
  [[nodiscard]] WordView situation(StateId state) const { return situations_[index_of(state)]; }
  // Sends `symbol`, of which `letters` arrive, and adds the situation that it leads to.
  Entry send(StateId from, Letter symbol, WordView letters);
  // Adds edges until one is a loop that loses a symbol, or until all are there.
  bool explore_to_losing_loop();

  [[nodiscard]] Transducer build() &&;

 private:
  static constexpr std::string_view name = "the graph of what follows an error";

  LossTracker& tracker_;
  Budget& budget_;
  LazySearch<WordView> situations_;
  std::uint32_t undamaged_count_ = 0;
  TransducerBuilder builder_;
  Situation scratch_;
};

}  // namespace codomata
