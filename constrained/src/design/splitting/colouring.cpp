#include "labels.hpp"

namespace codomata {
namespace {

// Covers the states with groups, uses that cover for as many inputs as its words allow, and repeats.
class Colourer {
 public:
  Colourer(const SplitGraph& graph, const std::vector<TiedBundles>& groups, Budget& budget)
      : groups_(groups),
        budget_(budget),
        inputs_(static_cast<std::uint32_t>(graph.inputs)),
        groups_of_(graph.state_count()),
        spare_(graph.state_count(), -static_cast<std::int64_t>(graph.inputs)),
        offers_(graph.state_count()) {
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
      words_left_.push_back(groups[group][0].bundle.count);
      for (const LabelledBundle& member : groups[group]) {
        groups_of_[member.source].push_back(group);
        spare_[member.source] += member.bundle.count;
      }
    }
  }

  [[nodiscard]] bool has_enough_words() const { return *std::ranges::min_element(spare_) >= 0; }

  std::optional<std::vector<LabelledBundle>> colour(Random<>& random) && {
    std::vector<std::uint32_t> states = shuffled_states(spare_.size(), random);
    for (auto& groups : groups_of_) random.shuffle(groups);
    while (next_input_ < inputs_) {
      spend_or_give_up(budget_, 0, "choosing labels");
      std::ranges::stable_sort(states, {}, [&](std::uint32_t state) { return spare_[state]; });
      std::ranges::fill(offers_, 0);
      std::vector<std::uint32_t> cover;
      for (const std::uint32_t state : states) {
        if (offers_[state] > 0) continue;
        const auto group = best_group_for(state);
        if (!group) return std::nullopt;
        cover.push_back(*group);
        for (const LabelledBundle& member : groups_[*group]) ++offers_[member.source];
      }
      use(cover);
    }
    return std::move(edges_);
  }

 private:
  // The group that wastes fewest edges, and of those the largest, since small ones fit anywhere.
  std::optional<std::uint32_t> best_group_for(std::uint32_t state) {
    std::optional<std::uint32_t> best;
    std::pair<std::size_t, std::size_t> best_rank;
    std::uint64_t steps = 0;
    std::erase_if(groups_of_[state], [&](std::uint32_t group) { return words_left_[group] == 0; });
    for (const std::uint32_t group : groups_of_[state]) {
      std::size_t waste = 0;
      bool is_affordable = true;
      for (const LabelledBundle& member : groups_[group]) {
        waste += offers_[member.source] > 0 ? 1 : 0;
        is_affordable &= offers_[member.source] <= spare_[member.source];
      }
      steps += 2 + groups_[group].size();
      const std::pair rank{waste, spare_.size() - groups_[group].size()};
      if (!is_affordable || (best && rank >= best_rank)) continue;
      best = group;
      best_rank = rank;
    }
    budget_.spend(steps);
    return best;
  }

  void use(const std::vector<std::uint32_t>& cover) {
    std::uint32_t count = inputs_ - next_input_;
    for (const std::uint32_t group : cover) count = std::min(count, words_left_[group]);
    for (std::size_t state = 0; state < spare_.size(); ++state) {
      if (offers_[state] > 1)
        count = std::min(count, static_cast<std::uint32_t>(spare_[state] / (offers_[state] - 1)));
    }
    for (const std::uint32_t group : cover) {
      for (const auto& [source, bundle, unset] : groups_[group]) {
        if (--offers_[source] > 0) {
          spare_[source] -= count;
          continue;
        }
        edges_.push_back(
            {source, {bundle.first + bundle.count - words_left_[group], bundle.target, count}, next_input_});
      }
      words_left_[group] -= count;
    }
    next_input_ += count;
  }

  const std::vector<TiedBundles>& groups_;
  Budget& budget_;
  std::uint32_t inputs_;
  std::uint32_t next_input_ = 0;
  std::vector<std::uint32_t> words_left_;
  std::vector<std::vector<std::uint32_t>> groups_of_;
  std::vector<std::int64_t> spare_;   // for each state, its words beyond the inputs that it still needs
  std::vector<std::int64_t> offers_;  // and the groups of the current cover that contain it
  std::vector<LabelledBundle> edges_;
};

}  // namespace

std::optional<std::vector<LabelledBundle>> find_colouring(const SplitGraph& graph,
                                                          const std::vector<TiedBundles>& groups,
                                                          Random<>& random, Budget& budget) {
  constexpr int tries = 3;
  for (int attempt = 0; attempt < tries; ++attempt) {
    Colourer colourer(graph, groups, budget);
    budget.spend(20 * (groups.size() + graph.state_count()));
    if (!colourer.has_enough_words()) break;
    if (auto edges = std::move(colourer).colour(random)) return edges;
  }
  return std::nullopt;
}

}  // namespace codomata
