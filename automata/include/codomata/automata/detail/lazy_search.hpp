// The one search for graphs that are built as they are walked. Stored graphs have search.hpp, which is
// Boost's.
#pragma once

#include <array>
#include <bit>
#include <queue>
#include <variant>

#include <codomata/core/budget.hpp>
#include <codomata/core/detail/huge_pages.hpp>
#include <codomata/core/limits.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {

/// A word, such as a set of states, or a struct of 32-bit members.
template <class Node>
concept SearchNode = std::same_as<Node, WordView> ||
                     (std::has_unique_object_representations_v<Node> && sizeof(Node) % sizeof(Letter) == 0);

/// Meets each node once: breadth first, or with a `Cost`, cheapest first (Dijkstra). The caller drives it:
///
///     search.start(root);
///     while (search.next()) {
///       if (is_goal(search.node())) return search.path();
///       for (each edge from search.node()) search.reach(its target, its label);
///     }
///
/// Nodes are numbered from 0 in the order met, so a construction can use those numbers for its states. With a
/// `Step`, it keeps the one that led to each node, from which path() rebuilds a witness. A call takes
/// expected time linear in its node, and with a cost, logarithmic in the queue.
template <SearchNode Node, class Step = std::monostate, class Cost = std::monostate>
class LazySearch {
 public:
  /// start() and reach() throw a LimitError that names `what` if the nodes exceed Limit::states, or as words,
  /// Limit::memory. They throw BudgetError once `budget`, which must outlive the search, has run out.
  LazySearch(const Limits& limits, std::string_view what, Budget* budget = nullptr)
      : limits_(limits), what_(what), budget_(budget) {}

  /// Both give the node's number. A word must not be a view of this search.
  WordSet::Insertion start(const Node& node, Cost cost = {}) { return offer(node, {no_parent, {}}, cost); }
  /// The paths are the cheapest if `cost` is that of the whole path, and no less than cost().
  WordSet::Insertion reach(const Node& node, Step step = {}, Cost cost = {}) {
    return offer(node, {current_, step}, cost);
  }

  /// Moves to the next node; false if there is none.
  [[nodiscard]] bool next() {
    if constexpr (has_costs) {
      while (!queue_.empty() && queue_.top().first != costs_[queue_.top().second]) queue_.pop();
      if (queue_.empty()) return false;
      current_ = queue_.top().second;
      queue_.pop();
    } else {
      if (current_ + 1 == size()) return false;
      ++current_;
    }
    return true;
  }

  /// The number of the node that next() moved to.
  [[nodiscard]] std::uint32_t current() const { return current_; }
  [[nodiscard]] std::uint32_t size() const { return nodes_.size(); }
  [[nodiscard]] std::size_t bytes() const { return nodes_.bytes(); }
  /// A view of a word lasts until the next node is met.
  [[nodiscard]] Node operator[](std::uint32_t number) const {
    if constexpr (has_words) {
      return nodes_[number];
    } else {
      Key key;
      std::copy_n(nodes_[number].begin(), key.size(), key.begin());
      return std::bit_cast<Node>(key);
    }
  }
  [[nodiscard]] Node node() const { return (*this)[current_]; }
  [[nodiscard]] Cost cost() const { return costs_[current_]; }
  /// All that it has met, by number.
  [[nodiscard]] WordSet nodes() && { return std::move(nodes_); }

  /// The steps from a start to a node: the fewest, or the cheapest.
  [[nodiscard]] std::vector<Step> path(std::uint32_t number) const {
    std::vector<Step> steps;
    for (; links_[number].parent != no_parent; number = links_[number].parent)
      steps.push_back(links_[number].step);
    std::reverse(steps.begin(), steps.end());
    return steps;
  }
  [[nodiscard]] std::vector<Step> path() const { return path(current_); }

 private:
  static constexpr bool has_words = std::same_as<Node, WordView>;
  static constexpr bool has_steps = !std::same_as<Step, std::monostate>;
  static constexpr bool has_costs = !std::same_as<Cost, std::monostate>;
  static constexpr std::uint32_t no_parent = UINT32_MAX;
  static constexpr std::uint64_t steps_to_look_up = 8;  // a cache miss, beside one step for each letter

  using Key = std::conditional_t<has_words, WordView, std::array<Letter, sizeof(Node) / sizeof(Letter)>>;
  using Entry = std::pair<Cost, std::uint32_t>;
  struct Link {
    std::uint32_t parent;
    Step step;
  };

  WordSet::Insertion offer(const Node& node, const Link& link, const Cost& cost) {
    const Key key = std::bit_cast<Key>(node);
    if (budget_ != nullptr && !budget_->spend(steps_to_look_up + key.size()))
      throw BudgetError(std::string(what_) + " is unfinished");
    const WordSet::Insertion found = nodes_.insert(key);
    if (found.is_new) {
      limits_.check(Limit::states, size(), what_);
      if (has_words && bytes() > limits_.memory) limits_.check(Limit::memory, bytes(), what_);
      if constexpr (has_steps) push_large(links_, link);
      if constexpr (has_costs) push_large(costs_, cost);
    }
    if constexpr (has_costs) {
      if (!found.is_new && !(cost < costs_[found.index])) return found;
      if constexpr (has_steps) links_[found.index] = link;
      queue_.emplace(costs_[found.index] = cost, found.index);
    }
    return found;
  }

  Limits limits_;
  std::string_view what_;
  Budget* budget_;
  WordSet nodes_;
  std::vector<Link> links_;
  std::vector<Cost> costs_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  std::uint32_t current_ = UINT32_MAX;  // one before the first
};

}  // namespace codomata
