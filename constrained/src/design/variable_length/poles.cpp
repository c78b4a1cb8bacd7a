#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <codomata/constrained/variable_length_design.hpp>

#include "design/advice.hpp"
#include "word_graph.hpp"

namespace codomata {
namespace {

using Poles = std::vector<bool>;

// The best prefix-free sets of paths that end in poles, and have at most `depth` codewords.
class PoleTrees {
 public:
  PoleTrees(const WordGraph& blocks, Rate rate, Poles poles, std::size_t depth)
      : blocks_(blocks), poles_(std::move(poles)), going_on_(1, std::vector<double>(blocks.size())) {
    while (going_on_.size() <= depth) {
      std::vector<double> shares(blocks.size());
      for (std::size_t state = 0; state < blocks.size(); ++state) {
        for (const WordArc& arc : blocks[state])
          shares[state] += share_of(arc, rate) * worth(arc.target, going_on_.size() - 1);
      }
      going_on_.push_back(std::move(shares));
    }
  }

  [[nodiscard]] Poles poles_that_suffice() const {
    Poles kept = poles_;
    for (std::size_t state = 0; state < kept.size(); ++state)
      kept[state] = kept[state] && going_on_.back()[state] >= 1;
    return kept;
  }

  // Grows each tree level by level, and stops at the first level that completes it.
  [[nodiscard]] WordGraph words(Rate rate, const Limits& limits) const {
    WordGraph graph(blocks_.size());
    std::uint64_t bytes = 0;
    for (std::size_t pole = 0; pole < graph.size(); ++pole) {
      std::vector<WordArc> open{{{}, pole}};
      double shares = poles_[pole] ? 0 : 1;
      for (std::size_t left = going_on_.size() - 1; shares < 1 && left-- > 0;) {
        for (const WordArc& path : std::exchange(open, {})) {
          for (const WordArc& step : blocks_[path.target]) {
            if (worth(step.target, left) == 0) continue;
            const WordArc arc{joined(path.word, step.word), step.target};
            limits.check(Limit::memory, bytes += sizeof arc + arc.word.size() * sizeof(Letter),
                         "the paths between poles");
            const bool ends = poles_[arc.target] && going_on_[left][arc.target] <= 1;
            (ends ? graph[pole] : open).push_back(arc);
            shares += ends ? share_of(arc, rate) : 0;
          }
        }
      }
    }
    return graph;
  }

 private:
  [[nodiscard]] double worth(std::size_t state, std::size_t left) const {
    return std::max(poles_[state] ? 1.0 : 0.0, going_on_[left][state]);
  }

  const WordGraph& blocks_;
  Poles poles_;
  std::vector<std::vector<double>> going_on_;  // by the codewords left, the shares of each state's best paths
};

// Franaszek's elimination: the largest set of poles among these.
Poles stable_poles(const WordGraph& blocks, Rate rate, Poles poles, std::size_t depth, StepLimit& limit) {
  for (Poles before; poles != before;) {
    limit.spend(count_arcs(blocks) * depth);
    before = std::exchange(poles, PoleTrees(blocks, rate, poles, depth).poles_that_suffice());
  }
  return poles;
}

// The largest set, and those that are left as one pole after another is given up; the smallest first.
std::vector<Poles> sets_of_poles(const WordGraph& blocks, Rate rate, std::size_t depth, StepLimit& limit) {
  constexpr std::size_t most_sets = 200;
  constexpr std::uint64_t most_steps = 100'000'000;
  const std::uint64_t steps_for_one = count_arcs(blocks) * depth;
  std::uint64_t steps = 0;
  const Poles none(blocks.size());
  std::set<Poles> seen{none};
  std::vector<Poles> found;
  std::vector<Poles> open{Poles(blocks.size(), true)};
  for (; !open.empty() && found.size() < most_sets && steps < most_steps; steps += 8 * steps_for_one) {
    const Poles poles = stable_poles(blocks, rate, open.back(), depth, limit);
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
  const WordGraph blocks = codeword_arcs(task.constraint, rate, task.limits);
  task.limits.check(Limit::memory, std::uint64_t{blocks.size()} * blocks.size(), "the search for poles");
  EncoderContest contest(task.constraint, rate, "the method of poles", task.limits);
  const auto make_offers = [&](StepLimit& limit) {
    // One codeword beyond the least depth often allows fewer poles, if the codewords are few.
    std::size_t depths_left = rate.p <= 4 ? 2 : 1;
    for (std::size_t depth = 1; depth * rate.p <= longest_data_word && depths_left > 0 && !contest.is_over();
         ++depth) {
      const std::vector<Poles> sets = sets_of_poles(blocks, rate, depth, limit);
      for (const Poles& poles : sets) {
        if (!contest.is_over()) contest.offer(PoleTrees(blocks, rate, poles, depth).words(rate, task.limits));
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
