#include "sequential_construction.hpp"

#include <algorithm>
#include <tuple>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/search.hpp>

namespace codomata {
namespace {

// The subset construction in which each member of a set has its residual output.
class SequentialConstruction {
 public:
  // Precondition: the machine is literal and trim, and has a state.
  SequentialConstruction(const Transducer& machine, Conflict conflict, const Limits& limits)
      : machine_(machine),
        conflict_(conflict),
        limits_(limits),
        builder_(builder_like(machine, limits, std::string(name))),
        sets_(limits, name) {}

  // Gives up at a conflict, or once it has handled `budget` bytes.
  SequentialAttempt run(std::uint64_t budget) && {
    residuals_.insert({});
    for (const StateId state : machine_.initial_states())
      set_.insert(set_.end(), {index_of(state), no_residual});
    builder_.set_initial(state_for_set());
    while (sets_.next()) {
      if (!add_ending() || !add_edges()) return {.conflict = conflicting_input()};
      moves_made_ += moves_.size();
      if (stored() + moves_made_ * sizeof(Letter) > budget) return {};
    }
    return {.machine = std::move(builder_).build()};
  }

 private:
  static constexpr std::string_view name = "the sequential machine";
  static constexpr std::uint32_t no_residual = 0;

  struct Move {
    Letter letter;
    StateId target;
    std::uint32_t first;  // where its output starts in outputs_
    std::uint32_t size;
  };

  [[nodiscard]] StateId current() const { return state_at(sets_.current()); }
  [[nodiscard]] std::uint64_t stored() const { return sets_.bytes() + residuals_.bytes(); }
  [[nodiscard]] WordView output(const Move& move) const {
    return WordView(outputs_).subspan(move.first, move.size);
  }

  // An input that leads to the current set, takes the move that was in conflict, if any, and then ends.
  Word conflicting_input() {
    const Transducer built = std::move(builder_).build();
    Word input = input_of(built, ShortestPaths::from(built, built.initial_states()).path(current()));
    if (!conflicting_move_) return input;
    input.push_back(conflicting_move_->letter);
    const Path rest = ShortestPaths::to(machine_, machine_.final_states()).path(conflicting_move_->target);
    return joined(input, input_of(machine_, rest));
  }

  StateId state_for_set() {
    const auto [index, is_new] = sets_.reach(set_);
    if (!is_new) return state_at(index);
    if (stored() > limits_.memory) limits_.check(Limit::memory, stored(), name);
    return builder_.add_state();
  }

  bool add_ending() {
    std::optional<Word> ending;
    for (WordView rest = sets_.node(); !rest.empty(); rest = rest.subspan(2)) {
      if (!machine_.is_final(state_at(rest[0]))) continue;
      Word last = joined(residuals_[rest[1]], machine_.final_output(state_at(rest[0])));
      if (ending && (conflict_ == Conflict::paths || *ending != last)) return false;
      ending = std::move(last);
    }
    if (ending) builder_.set_final(current(), *ending);
    return true;
  }

  void gather_moves() {
    moves_.clear();
    outputs_.clear();
    for (WordView rest = sets_.node(); !rest.empty(); rest = rest.subspan(2)) {
      for (const EdgeId edge : machine_.edges_from(state_at(rest[0]))) {
        const auto first = static_cast<std::uint32_t>(outputs_.size());
        append(outputs_, residuals_[rest[1]]);
        append(outputs_, machine_.output(edge));
        moves_.push_back({machine_.input(edge)[0], machine_.target(edge), first,
                          static_cast<std::uint32_t>(outputs_.size() - first)});
      }
      limits_.check(Limit::memory, outputs_.size() * sizeof(Letter), name);
    }
    std::sort(moves_.begin(), moves_.end(), [](const Move& left, const Move& right) {
      return std::tie(left.letter, left.target) < std::tie(right.letter, right.target);
    });
  }

  bool add_edges() {
    gather_moves();
    for (auto first = moves_.begin(); first != moves_.end();) {
      const auto last =
          std::find_if(first, moves_.end(), [&](const Move& move) { return move.letter != first->letter; });
      if (!add_edge({first, last})) return false;
      first = last;
    }
    return true;
  }

  // Writes what all the moves on one letter agree on. The rest becomes their residuals.
  bool add_edge(std::span<const Move> moves) {
    WordView common = output(moves[0]);
    for (const Move& move : moves) common = common.first(common_prefix_length(common, output(move)));
    set_.clear();
    for (const Move& move : moves) {
      const WordView rest = output(move).subspan(common.size());
      const std::uint32_t residual = rest.empty() ? no_residual : residuals_.insert(rest).index;
      if (set_.empty() || set_[set_.size() - 2] != index_of(move.target)) {
        set_.insert(set_.end(), {index_of(move.target), residual});
      } else if (conflict_ == Conflict::paths || set_.back() != residual) {
        conflicting_move_ = move;
        return false;
      }
    }
    builder_.add_edge(current(), state_for_set(), moves[0].letter, common);
    return true;
  }

  const Transducer& machine_;
  Conflict conflict_;
  const Limits& limits_;
  TransducerBuilder builder_;
  WordSet residuals_;
  LazySearch<WordView> sets_;  // states in increasing order, each followed by its residual
  Word set_;
  std::vector<Move> moves_;
  Word outputs_;
  std::uint64_t moves_made_ = 0;
  std::optional<Move> conflicting_move_;
};

}  // namespace

Transducer construct_sequential(const Transducer& machine, const Limits& limits) {
  return SequentialConstruction(machine, Conflict::outputs, limits).run(UINT64_MAX).machine.value();
}

SequentialAttempt attempt_sequential(const Transducer& machine, Conflict conflict, const Limits& limits) {
  constexpr std::uint64_t bytes_per_edge = 64;
  if (machine.state_count() == 0) return {.machine = machine};
  try {
    return SequentialConstruction(machine, conflict, limits)
        .run(bytes_per_edge * (machine.edge_count() + 16));
  } catch (const LimitError&) {
    return {};
  }
}

}  // namespace codomata
