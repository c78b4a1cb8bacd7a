#include <set>

#include <fmt/core.h>

#include <codomata/automata/detail/paths.hpp>
#include <codomata/constrained/variable_length_design.hpp>

#include "word_graph.hpp"

namespace codomata {
namespace {

using Poles = std::vector<bool>;

// From each state, the prefix code of paths to poles, of at most `depth` codewords, whose shares have the
// greatest sum. That is its Kraft sum: a state with a sum of 1 can send a complete prefix code of data words.
class PoleTrees {
 public:
  PoleTrees(const Automaton& blocks, Rate rate, Poles poles, std::size_t depth)
      : blocks_(blocks),
        rate_(rate),
        poles_(std::move(poles)),
        sums_(depth + 1, StateMap<double>(poles_.size())) {
    const double share = share_of(1, rate);
    for (std::size_t left = 0; left < depth; ++left) {
      for (const EdgeId edge : blocks.edges())
        sums_[left + 1][blocks.source(edge)] += share * sum_after(blocks.target(edge), left);
    }
  }

  [[nodiscard]] Poles poles_that_suffice() const {
    Poles kept = poles_;
    for (const StateId state : blocks_.states())
      kept[index_of(state)] = is_pole(state) && sums_.back()[state] >= 1;
    return kept;
  }

  // The words of each pole's tree, by length, up to the first length that brings their Kraft sum to 1.
  [[nodiscard]] WordGraph words(const Limits& limits) const {
    const std::size_t depth = sums_.size() - 1;
    WordGraph graph(poles_.size());
    std::uint64_t bytes = 0;
    for (const StateId pole : blocks_.states()) {
      double kraft_sum = 0;
      for (std::size_t length = 1; is_pole(pole) && kraft_sum < 1 && length <= depth; ++length) {
        for_each_path(blocks_, pole, [&](const Path& path) {
          const StateId end = blocks_.target(path.back());
          const std::size_t left = depth - path.size();
          if (sum_after(end, left) == 0) return Onward::turn_back;
          const bool is_leaf = is_pole(end) && sums_[left][end] <= 1;  // going on would gain nothing
          if (path.size() < length) return is_leaf ? Onward::turn_back : Onward::extend;
          bytes += sizeof(WordArc) + length * rate_.q * sizeof(Letter);
          limits.check(Limit::memory, bytes, "the paths between poles");
          if (!is_leaf) return Onward::turn_back;
          graph[index_of(pole)].push_back({input_of(blocks_, path), index_of(end)});
          kraft_sum += share_of(length, rate_);
          return Onward::turn_back;
        });
      }
    }
    return graph;
  }

 private:
  [[nodiscard]] bool is_pole(StateId state) const { return poles_[index_of(state)]; }
  // A path that has reached `state` may end there if that is a pole, or go on for `left` codewords.
  [[nodiscard]] double sum_after(StateId state, std::size_t left) const {
    return std::max(is_pole(state) ? 1.0 : 0.0, sums_[left][state]);
  }

  const Automaton& blocks_;
  Rate rate_;
  Poles poles_;
  std::vector<StateMap<double>> sums_;  // by depth, each state's greatest Kraft sum
};

// Franaszek's elimination: the largest set of poles among these.
Poles stable_poles(const Automaton& blocks, Rate rate, Poles poles, std::size_t depth, Budget& budget) {
  for (Poles before; poles != before;) {
    spend_or_give_up(budget, blocks.edge_count() * depth);
    before = std::exchange(poles, PoleTrees(blocks, rate, poles, depth).poles_that_suffice());
  }
  return poles;
}

// The largest set, and those that are left as one pole after another is given up; the smallest first.
// It stops early, so it goes depth first, where the small sets are. Breadth first, through LazySearch, the
// encoder for rll:3,15 at 2:5 has 42 states in place of 13.
std::vector<Poles> sets_of_poles(const Automaton& blocks, Rate rate, std::size_t depth, Budget& budget) {
  constexpr std::size_t most_sets = 200;
  constexpr std::uint64_t usual_rounds = 8;  // of one elimination
  std::set<Poles> seen{Poles(blocks.state_count())};
  std::vector<Poles> found;
  std::vector<Poles> open{Poles(blocks.state_count(), true)};
  for (Budget share{100'000'000}; !open.empty() && found.size() < most_sets && share.steps > 0;) {
    share.spend(usual_rounds * blocks.edge_count() * depth);
    const Poles poles = stable_poles(blocks, rate, open.back(), depth, budget);
    open.pop_back();
    if (!seen.insert(poles).second) continue;
    found.push_back(poles);
    for (std::size_t state = 0; state < poles.size(); ++state) {
      if (poles[state]) open.emplace_back(poles)[state] = false;
    }
  }
  std::ranges::stable_sort(found, {},
                           [](const Poles& poles) { return std::count(poles.begin(), poles.end(), true); });
  return found;
}

}  // namespace

FixedRateEncoder run_poles(const DesignTask& task) {
  const Rate rate = task.rate;
  const Automaton blocks = codeword_graph(task);
  task.limits.check(Limit::memory, std::uint64_t{blocks.state_count()} * blocks.state_count(),
                    "the search for poles");
  EncoderContest contest(task, "the method of poles");
  const auto make_offers = [&](Budget& budget) {
    // One codeword beyond the least depth often allows fewer poles, if the codewords are few.
    std::size_t depths_left = rate.p <= 4 ? 2 : 1;
    for (std::size_t depth = 1; depth * rate.p <= longest_data_word && depths_left > 0 && !contest.is_over();
         ++depth) {
      const std::vector<Poles> sets = sets_of_poles(blocks, rate, depth, budget);
      for (const Poles& poles : sets) {
        if (!contest.is_over()) contest.offer(PoleTrees(blocks, rate, poles, depth).words(task.limits));
      }
      depths_left -= sets.empty() ? 0 : 1;
    }
  };
  return contest.winner(
      make_offers, fmt::format("no set of poles does with data words of up to {} bits", longest_data_word));
}

FixedRateEncoder design_by_poles(const Constraint& constraint, Rate rate, const Limits& limits) {
  return with_advice(DesignMethod::poles, {constraint, rate, {}, limits}, run_poles);
}

}  // namespace codomata
