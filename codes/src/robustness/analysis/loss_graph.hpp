// The graph of what can follow an error. With probabilities on its edges it is the Markov chain of the
// damage; its heaviest paths are the worst cases.
#pragma once

#include <codomata/automata/builder.hpp>

#include "loss_tracker.hpp"

namespace codomata {

// States are situations, the undamaged ones first. An edge reads the next symbol that is sent, and its
// addend is the symbols that are lost by then.
class LossGraph {
 public:
  struct Entry {
    std::uint32_t lost;
    StateId state;
  };

  LossGraph(LossTracker& tracker, Budget& budget, const Limits& limits);

  [[nodiscard]] std::uint32_t undamaged_count() const { return undamaged_count_; }
  // Sends a damaged word in an undamaged situation, and adds the situation that it leads to.
  Entry enter(StateId undamaged, Letter symbol, WordView letters);
  // Adds edges until one is a loop that loses a symbol, or until all are there.
  [[nodiscard]] bool explore_to_losing_loop();

  [[nodiscard]] Transducer build() &&;

 private:
  Entry follow(std::uint32_t from, Letter symbol, WordView letters);

  LossTracker& tracker_;
  Budget& budget_;
  WordSet situations_;
  std::uint32_t undamaged_count_;
  std::uint32_t explored_ = 0;
  TransducerBuilder builder_;
  Situation scratch_;
};

}  // namespace codomata
