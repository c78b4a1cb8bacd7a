#include "loss_graph.hpp"

namespace codomata {

LossGraph::LossGraph(LossTracker& tracker, Budget& budget, const Limits& limits)
    : tracker_(tracker),
      budget_(budget),
      situations_(tracker.undamaged_situations(budget)),
      undamaged_count_(situations_.size()),
      builder_(tracker.source().code().symbols(), {}, limits, "the graph of what follows an error") {
  builder_.add_states(undamaged_count_);
}

LossGraph::Entry LossGraph::follow(std::uint32_t from, Letter symbol, WordView letters) {
  LossTracker::spend_on_word(budget_, letters);
  scratch_.assign(situations_[from].begin(), situations_[from].end());
  const std::uint32_t lost = tracker_.send(scratch_, symbol, letters);
  const auto [index, is_new] = situations_.insert(scratch_);
  if (is_new) builder_.add_state();
  return {lost, state_at(index)};
}

LossGraph::Entry LossGraph::enter(StateId undamaged, Letter symbol, WordView letters) {
  return follow(index_of(undamaged), symbol, letters);
}

bool LossGraph::explore_to_losing_loop() {
  bool has_losing_loop = false;
  for (; explored_ < situations_.size() && !has_losing_loop; ++explored_) {
    for (const Letter symbol : tracker_.symbols()) {
      const auto [lost, target] = follow(explored_, symbol, tracker_.source().words()[symbol]);
      builder_.add_edge(state_at(explored_), target, symbol, {}, lost);
      has_losing_loop = has_losing_loop || (lost > 0 && target == state_at(explored_));
    }
  }
  return has_losing_loop;
}

Transducer LossGraph::build() && {
  while (explore_to_losing_loop()) continue;
  return std::move(builder_).build();
}

}  // namespace codomata
