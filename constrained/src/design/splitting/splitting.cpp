#include "splitting.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "eigenvectors.hpp"
#include "parts.hpp"

namespace codomata {
namespace {

constexpr std::uint64_t weights_to_try = 6;
constexpr std::uint64_t steps_for_a_call = 40;

// Groups the steps into rounds, in which no state takes part twice.
class RoundKeeper {
 public:
  explicit RoundKeeper(const RoundObserver& observe) : observe_(observe) {}

  void before_step(const SplitGraph& graph, std::span<const std::uint32_t> parents) {
    if (!observe_) return;
    if (std::ranges::find_first_of(changed_, parents) != changed_.end()) end_round(graph);
    changed_.insert(changed_.end(), parents.begin(), parents.end());
    changed_.push_back(graph.state_count());
  }

  void end_round(const SplitGraph& graph) {
    if (changed_.empty()) return;
    changed_.clear();
    show(graph);
  }

  void show(const SplitGraph& graph) const {
    if (!observe_) return;
    SplitGraph shown = graph;
    shown.drop_weightless();
    observe_(shown);
  }

 private:
  const RoundObserver& observe_;
  std::vector<std::uint32_t> changed_;
};

// One run. Its habits are drawn once, since consistent choices make parts that merge.
class Splitter {
 public:
  Splitter(SplitGraph graph, Random<>& random, Effort& effort, const RoundObserver& observe)
      : graph_(std::move(graph)),
        rounds_(observe),
        random_(random),
        effort_(effort),
        order_(static_cast<WordOrder>(random.below(3))),
        whim_(2 + random.below(30)),
        merging_grain_(random.one_in(3) ? Grain::words : Grain::edges),
        splits_words_first_(random.one_in(2)) {}

  SplitGraph run() && {
    renumber();
    rounds_.show(graph_);
    for (merge_all(); peak_of(graph_.weights) > 1; merge_all()) {
      const bool has_split = (splits_words_first_ && split_each(Grain::words)) || split_each(Grain::edges);
      if (!has_split) force_split();
      renumber();
    }
    drop_spare_states();
    return std::move(graph_);
  }

 private:
  void renumber() {
    rounds_.end_round(graph_);
    graph_.drop_weightless();
  }

  void merge_all() {
    while (merge_from(shuffled_states())) renumber();
  }

  // Deletes the states that the others can do without.
  void drop_spare_states() {
    constexpr std::size_t most_tries = 32;
    const std::size_t states = graph_.state_count();
    graph_.weights =
        Eigenvectors(graph_).lowered(graph_.weights, std::min(states, most_tries), random_, effort_);
    graph_.drop_weightless();
    if (graph_.state_count() < states) rounds_.show(graph_);
  }

  std::vector<std::uint32_t> shuffled_states() {
    std::vector<std::uint32_t> states(graph_.state_count());
    std::iota(states.begin(), states.end(), 0);
    random_.shuffle(states);
    return states;
  }

  std::optional<Bundles> part_of(const Bundles& bundles, std::uint64_t weight, std::uint64_t surplus,
                                 Grain grain) {
    effort_.steps += steps_for_a_call + 4 * bundles.size();
    const std::uint64_t least = weight * graph_.inputs;
    const std::uint64_t aim = least + surplus * random_.below(3) / 2;
    const WordOrder order = random_.one_in(whim_) ? static_cast<WordOrder>(random_.below(3)) : order_;
    return find_part(graph_, bundles, {least, aim, least + surplus, order, grain}, random_);
  }

  std::uint32_t split_off(std::span<const std::uint32_t> parents, const Bundles& part, std::uint64_t weight) {
    effort_.steps += 4 * steps_for_a_call + 2 * graph_.bundle_count();
    effort_.check("splitting states");
    rounds_.before_step(graph_, parents);
    return graph_.split_off(parents, part, weight);
  }

  const Bundles& common_edges(std::uint32_t one, std::uint32_t other) {
    const Bundles& left = graph_.edges[one];
    const Bundles& right = graph_.edges[other];
    common_.clear();
    ++effort_.steps;
    if (left.empty() || right.empty() || left.back() < right.front() || right.back() < left.front())
      return common_;
    effort_.steps += left.size() + right.size();
    std::ranges::set_intersection(left, right, std::back_inserter(common_));
    return common_;
  }

  std::uint64_t mergeable_weight(std::uint32_t one, std::uint32_t other) {
    const std::uint64_t supply = graph_.supply(common_edges(one, other));
    return supply == 0 ? 0 : std::min({graph_.weights[one], graph_.weights[other], supply / graph_.inputs});
  }

  std::optional<std::uint32_t> merge_pair(std::array<std::uint32_t, 2> pair) {
    const std::uint64_t most = mergeable_weight(pair[0], pair[1]);
    const Bundles common = common_;
    for (std::uint64_t weight = most; weight > 0 && most - weight < weights_to_try; --weight) {
      std::uint64_t surplus = graph_.supply(common) - weight * graph_.inputs;
      bool has_rest = false;
      for (const std::uint32_t state : pair) {
        if (graph_.weights[state] == weight) continue;
        surplus = std::min(surplus, graph_.surplus(state));
        has_rest = true;
      }
      if (!has_rest) return split_off(pair, common, weight);
      if (const auto part = part_of(common, weight, surplus, merging_grain_))
        return split_off(pair, *part, weight);
    }
    return std::nullopt;
  }

  // Merges each of `waiting`, and each state that this changes, with the partner that saves most.
  bool merge_from(std::vector<std::uint32_t> waiting) {
    bool has_merged = false;
    std::vector<std::pair<std::uint64_t, std::uint32_t>> partners;
    while (!waiting.empty()) {
      const std::uint32_t state = waiting.back();
      waiting.pop_back();
      effort_.check("splitting states");
      partners.clear();
      for (std::uint32_t other = 0; other < graph_.state_count() && graph_.weights[state] > 0; ++other) {
        const std::uint64_t saving = other == state ? 0 : mergeable_weight(state, other);
        if (saving > 0) partners.emplace_back(saving << 16 | random_.below(1U << 16), other);
      }
      std::ranges::sort(partners, std::greater{});
      if (random_.one_in(whim_)) random_.shuffle(partners);
      for (const auto& [rank, partner] : partners) {
        const auto child = merge_pair({state, partner});
        if (!child) continue;
        waiting.insert(waiting.end(), {state, partner, *child});
        has_merged = true;
        break;
      }
    }
    return has_merged;
  }

  bool split_state(std::uint32_t state, Grain grain) {
    const std::uint64_t choices = std::max<std::uint64_t>(graph_.weights[state], 1) - 1;
    if (choices == 0) return false;
    const std::uint64_t start = random_.one_in(2) ? choices / 2 : random_.below(choices);
    for (std::uint64_t at = 0; at < std::min(choices, weights_to_try); ++at) {
      const std::uint64_t weight = 1 + (start + at) % choices;
      if (const auto part = part_of(graph_.edges[state], weight, graph_.surplus(state), grain)) {
        merge_from({state, split_off(std::array{state}, *part, weight)});
        return true;
      }
    }
    return false;
  }

  bool split_each(Grain grain) {
    bool has_split = false;
    for (const std::uint32_t state : shuffled_states()) has_split |= split_state(state, grain);
    return has_split;
  }

  // The step that cannot fail. If no heaviest state leads to a lighter one, they alone will do.
  void force_split() {
    const std::uint64_t peak = peak_of(graph_.weights);
    const auto is_lighter = [&](const Bundle& bundle) { return graph_.weights[bundle.target] < peak; };
    for (const std::uint32_t state : shuffled_states()) {
      if (graph_.weights[state] < peak || std::ranges::none_of(graph_.edges[state], is_lighter)) continue;
      const Bundles part = divisible_part(graph_, state);
      effort_.steps += graph_.inputs;
      split_off(std::array{state}, part, graph_.supply(part) / graph_.inputs);
      return;
    }
    for (std::uint64_t& weight : graph_.weights) weight /= peak;
    rounds_.show(graph_);
  }

  SplitGraph graph_;
  RoundKeeper rounds_;
  Random<>& random_;
  Effort& effort_;
  WordOrder order_;
  std::uint64_t whim_;  // one choice in so many goes against the habit
  Grain merging_grain_;
  bool splits_words_first_;
  Bundles common_;
};

}  // namespace

SplitGraph split_states(SplitGraph graph, Random<>& random, Effort& effort, const RoundObserver& observe) {
  return Splitter(std::move(graph), random, effort, observe).run();
}

}  // namespace codomata
