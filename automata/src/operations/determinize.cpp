#include <algorithm>
#include <tuple>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/determinize.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>

namespace codomata {
namespace {

// The subset construction in which each member of a set holds the output that it still owes.
class SequentialConstruction {
 public:
  // Precondition: the machine is literal and trim, and has a state.
  SequentialConstruction(const Transducer& machine, const Limits& limits)
      : machine_(machine),
        limits_(limits),
        builder_(builder_like(machine, limits, "the sequential machine")) {}

  // Gives up if the machine proves not to be functional, or once it has stored `budget` bytes.
  std::optional<Transducer> run(std::uint64_t budget) && {
    const std::uint32_t nothing = debts_.insert({}).index;
    for (const StateId state : machine_.initial_states()) set_.insert(set_.end(), {index_of(state), nothing});
    builder_.set_initial(state_for_set());
    for (std::uint32_t at = 0; at < sets_.size(); ++at) {
      if (!add_ending(at) || !add_edges(at) || stored() > budget) return std::nullopt;
    }
    return std::move(builder_).build();
  }

 private:
  struct Move {
    Letter letter;
    StateId target;
    std::uint32_t first;  // where its output starts in outputs_
    std::uint32_t size;
  };

  [[nodiscard]] std::uint64_t stored() const { return sets_.bytes() + debts_.bytes(); }
  [[nodiscard]] WordView output(const Move& move) const {
    return WordView(outputs_).subspan(move.first, move.size);
  }

  StateId state_for_set() {
    const auto [index, is_new] = sets_.insert(set_);
    if (!is_new) return state_at(index);
    limits_.check(Limit::memory, stored(), "the sequential machine");
    return builder_.add_state();
  }

  bool add_ending(std::uint32_t at) {
    std::optional<Word> ending;
    for (WordView rest = sets_[at]; !rest.empty(); rest = rest.subspan(2)) {
      if (!machine_.is_final(state_at(rest[0]))) continue;
      Word owed = joined(debts_[rest[1]], machine_.final_output(state_at(rest[0])));
      if (ending && *ending != owed) return false;
      ending = std::move(owed);
    }
    if (ending) builder_.set_final(state_at(at), *ending);
    return true;
  }

  void gather_moves(std::uint32_t at) {
    moves_.clear();
    outputs_.clear();
    for (WordView rest = sets_[at]; !rest.empty(); rest = rest.subspan(2)) {
      for (const EdgeId edge : machine_.edges_from(state_at(rest[0]))) {
        const auto first = static_cast<std::uint32_t>(outputs_.size());
        append(outputs_, debts_[rest[1]]);
        append(outputs_, machine_.output(edge));
        moves_.push_back({machine_.input(edge)[0], machine_.target(edge), first,
                          static_cast<std::uint32_t>(outputs_.size() - first)});
      }
      limits_.check(Limit::memory, outputs_.size() * sizeof(Letter), "the sequential machine");
    }
    std::sort(moves_.begin(), moves_.end(), [](const Move& left, const Move& right) {
      return std::tie(left.letter, left.target) < std::tie(right.letter, right.target);
    });
  }

  bool add_edges(std::uint32_t at) {
    gather_moves(at);
    for (auto first = moves_.begin(); first != moves_.end();) {
      const auto last =
          std::find_if(first, moves_.end(), [&](const Move& move) { return move.letter != first->letter; });
      if (!add_edge(state_at(at), {first, last})) return false;
      first = last;
    }
    return true;
  }

  // Writes what all the moves on one letter agree on. The rest becomes their debts.
  bool add_edge(StateId source, std::span<const Move> moves) {
    WordView common = output(moves[0]);
    for (const Move& move : moves) common = common.first(common_prefix_length(common, output(move)));
    set_.clear();
    for (const Move& move : moves) {
      const std::uint32_t debt = debts_.insert(output(move).subspan(common.size())).index;
      if (set_.empty() || set_[set_.size() - 2] != index_of(move.target)) {
        set_.insert(set_.end(), {index_of(move.target), debt});
      } else if (set_.back() != debt) {
        return false;
      }
    }
    builder_.add_edge(source, state_for_set(), moves[0].letter, common);
    return true;
  }

  const Transducer& machine_;
  const Limits& limits_;
  TransducerBuilder builder_;
  WordSet debts_;
  WordSet sets_;  // states in increasing order, each followed by its debt
  Word set_;
  std::vector<Move> moves_;
  Word outputs_;
};

// The pair graph is quadratic even where the result is small, as for a list of words. A
// construction that ends within a budget linear in its input needs no other proof.
std::optional<Transducer> try_small_construction(const Transducer& machine, const Limits& limits) {
  constexpr std::uint64_t bytes_per_edge = 64;
  try {
    return SequentialConstruction(machine, limits).run(bytes_per_edge * (machine.edge_count() + 16));
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<SequentialObstacle> find_sequential_obstacle(const Transducer& machine, const Limits& limits) {
  if (auto ambiguity = find_two_outputs(machine, limits)) return std::move(*ambiguity);
  if (auto loop = find_diverging_loop(machine, limits)) return std::move(*loop);
  return std::nullopt;
}

Outcome<Transducer, SequentialObstacle> determinize(const Transducer& machine, const Limits& limits) {
  Transducer useful = trim(literal_form(machine, limits));
  if (useful.is_deterministic()) return useful;
  if (useful.has_addends()) throw InputError("a machine with addends cannot be determinized");
  if (useful.is_automaton()) return subset_construction(useful, limits).automaton;
  if (auto small = try_small_construction(useful, limits)) return std::move(*small);
  if (auto obstacle = find_sequential_obstacle(machine, limits)) return std::move(*obstacle);
  return SequentialConstruction(useful, limits).run(UINT64_MAX).value();
}

std::string describe(const Transducer& machine, const SequentialObstacle& obstacle) {
  return std::visit([&](const auto& witness) { return describe(machine, witness); }, obstacle);
}

}  // namespace codomata
