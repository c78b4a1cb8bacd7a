#include "loss_graph.hpp"

namespace codomata {

LossGraph::LossGraph(LossTracker& tracker, Budget& budget, const Limits& limits)
    : tracker_(tracker),
      budget_(budget),
      situations_(limits, name),
      builder_(tracker.source().code().symbols(), {}, limits, std::string(name)) {
  situations_.start(LossTracker::start());
  builder_.add_state();
  explore_to_losing_loop();
  undamaged_count_ = situations_.size();
}

LossGraph::Entry LossGraph::send(StateId from, Letter symbol, WordView letters) {
  constexpr std::uint64_t steps_for_a_word = 8;
  if (!budget_.spend(steps_for_a_word + letters.size() / 2))
    throw BudgetError("a decoder can be out of step in too many ways");
  const WordView before = situation(from);
  scratch_.assign(before.begin(), before.end());
  const std::uint32_t lost = tracker_.send(scratch_, symbol, letters);
  const auto [index, is_new] = situations_.reach(scratch_);
  if (is_new) builder_.add_state();
  return {lost, state_at(index)};
}

bool LossGraph::explore_to_losing_loop() {
  bool has_losing_loop = false;
  while (!has_losing_loop && situations_.next()) {
    const StateId state = state_at(situations_.current());
    for (const Letter symbol : tracker_.symbols()) {
      const auto [lost, target] = send(state, symbol, tracker_.source().words()[symbol]);
      builder_.add_edge(state, target, symbol, {}, lost);
      has_losing_loop = has_losing_loop || (lost > 0 && target == state);
    }
  }
  return has_losing_loop;
}

Transducer LossGraph::build() && {
  while (explore_to_losing_loop()) continue;
  return std::move(builder_).build();
}

}  // namespace codomata
