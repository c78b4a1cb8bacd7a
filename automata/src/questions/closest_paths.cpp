#include <algorithm>
#include <queue>

#include <codomata/automata/closest_paths.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/pair_graph.hpp>

#include "questions/pair_search.hpp"

namespace codomata {
namespace {

// Boost's Dijkstra needs every vertex up front, and this search meets few of them.
class ClosestPathSearch {
 public:
  ClosestPathSearch(Transducer machine, const Limits& limits)
      : machine_(std::move(machine)), limits_(limits) {
    for (const StateId left : machine_.initial_states()) {
      for (const StateId right : machine_.initial_states())
        offer({left, right}, left != right, {{0, 0}, nodes_.size(), {}});
    }
  }

  std::optional<ClosestPaths> run(FinalEnds ends) && {
    while (!queue_.empty()) {
      const auto [cost, node] = queue_.top();
      queue_.pop();
      if (cost != links_[node].cost) continue;
      const StatePair pair{state_at(nodes_[node][0]), state_at(nodes_[node][1])};
      const bool has_parted = nodes_[node][2] != 0;
      const int finals = (machine_.is_final(pair[0]) ? 1 : 0) + (machine_.is_final(pair[1]) ? 1 : 0);
      if (has_parted && cost.length > 0 && finals == (ends == FinalEnds::both ? 2 : 1)) return paths_to(node);
      for (const EdgeId left : machine_.edges_from(pair[0])) {
        for (const EdgeId right : machine_.edges_from(pair[1])) {
          if (!has_parted && left > right) continue;
          const std::uint32_t differs = machine_.input(left)[0] != machine_.input(right)[0] ? 1 : 0;
          offer(targets(machine_, {left, right}), has_parted || left != right,
                {{cost.distance + differs, cost.length + 1}, node, {left, right}});
        }
      }
    }
    return std::nullopt;
  }

 private:
  struct Cost {
    std::uint32_t distance;
    std::uint32_t length;
    auto operator<=>(const Cost&) const = default;
  };

  struct Link {
    Cost cost;
    std::uint32_t parent;
    EdgePair edges;
  };

  void offer(StatePair pair, bool has_parted, Link link) {
    const auto [node, is_new] =
        nodes_.insert(std::array{index_of(pair[0]), index_of(pair[1]), has_parted ? 1U : 0U});
    limits_.check(Limit::states, nodes_.size(), "the pair graph");
    if (is_new) links_.push_back(link);
    if (!is_new && link.cost >= links_[node].cost) return;
    links_[node] = link;
    queue_.emplace(link.cost, node);
  }

  [[nodiscard]] ClosestPaths paths_to(std::uint32_t end) const {
    PairPath path;
    for (std::uint32_t node = end; links_[node].parent != node; node = links_[node].parent)
      path.push_back(links_[node].edges);
    std::ranges::reverse(path);
    return {links_[end].cost.distance, unzip(path)};
  }

  using Entry = std::pair<Cost, std::uint32_t>;

  Transducer machine_;
  const Limits& limits_;
  WordSet nodes_;  // two states, and whether the paths to them have parted
  std::vector<Link> links_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

}  // namespace

std::optional<ClosestPaths> find_closest_paths(const Transducer& machine, FinalEnds ends,
                                               const Limits& limits) {
  return ClosestPathSearch(literal_form(machine, limits), limits).run(ends);
}

}  // namespace codomata
