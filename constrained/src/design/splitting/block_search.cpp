#include "eigenvectors.hpp"
#include "search.hpp"

namespace codomata {
namespace {

// A branch of the search: the sets that contain all of `members` and none of `barred`.
struct StateChoice {
  std::vector<std::uint32_t> members;
  std::vector<bool> is_barred;
};

struct BlockWords {
  Bundles possible;                    // every member reads them, and none reaches a barred state
  Bundles certain;                     // and every member reaches a member
  std::vector<std::uint64_t> demands;  // for each other state, how often the possible words reach it
};

BlockWords block_words(const SplitGraph& power, const StateChoice& choice) {
  BlockWords words{{}, {}, std::vector<std::uint64_t>(power.state_count())};
  std::vector<bool> is_member(power.state_count());
  for (const std::uint32_t member : choice.members) is_member[member] = true;
  std::vector<std::uint32_t> outsiders;
  for (const Bundle& bundle : power.edges[choice.members[0]]) {
    outsiders.clear();
    const bool is_possible = std::ranges::all_of(choice.members, [&](std::uint32_t member) {
      const auto edge = std::ranges::lower_bound(power.edges[member], bundle.first, {}, &Bundle::first);
      if (edge == power.edges[member].end() || edge->first != bundle.first) return false;
      if (!is_member[edge->target]) outsiders.push_back(edge->target);
      return !choice.is_barred[edge->target];
    });
    if (!is_possible) continue;
    words.possible.push_back({bundle.first, 0, bundle.count});
    if (outsiders.empty()) words.certain.push_back(words.possible.back());
    for (const std::uint32_t state : outsiders) words.demands[state] += bundle.count;
  }
  return words;
}

}  // namespace

std::optional<SplitGraph> find_block_graph(const SplitGraph& power, Budget& budget, Budget ceiling) {
  Budget left = ceiling;
  std::vector<bool> is_barred;
  for (const std::uint64_t weight : Eigenvectors(power).greatest_within(1, left))
    is_barred.push_back(weight == 0);
  budget.spend(ceiling.steps - left.steps);
  SplitGraph block{power.inputs, {{}}, {1}};

  for (std::uint32_t seed = 0; seed < power.state_count(); ++seed) {
    if (is_barred[seed]) continue;
    std::vector<StateChoice> open{{{seed}, is_barred}};
    while (!open.empty()) {
      if (budget.steps == 0) return std::nullopt;
      StateChoice choice = std::move(open.back());
      open.pop_back();
      BlockWords words = block_words(power, choice);
      budget.spend(100 + power.state_count() + 8 * choice.members.size() * power.edges[seed].size());
      if (block.supply(words.possible) < power.inputs) continue;
      if (block.supply(words.certain) >= power.inputs) {
        block.edges[0] = std::move(words.certain);
        return block;
      }
      const auto wanted =
          static_cast<std::uint32_t>(std::ranges::max_element(words.demands) - words.demands.begin());
      open.push_back(choice);
      open.back().is_barred[wanted] = true;
      choice.members.push_back(wanted);
      open.push_back(std::move(choice));
    }
    is_barred[seed] = true;
  }
  return std::nullopt;
}

}  // namespace codomata
