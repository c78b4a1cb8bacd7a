#pragma once

#include <algorithm>
#include <vector>

#include <codomata/codes/optimal/cost.hpp>

namespace codomata {

// Sequences of weighted items that can be joined, and cut by weight, in expected logarithmic time.
// Each is a treap, named by the item at its root, so recursion is logarithmically deep.
class WeightedSequences {
 public:
  using Item = std::uint32_t;
  static constexpr Item none = 0;  // also the empty sequence

  struct Cut {
    Item head = none;
    Item tail = none;
  };

  explicit WeightedSequences(std::size_t items) {
    nodes_.reserve(items + 1);
    nodes_.emplace_back();
  }

  // Items are numbered from 1. A new one is a sequence by itself.
  Item add(WeightSum weight) {
    nodes_.push_back({weight, weight});
    return static_cast<Item>(nodes_.size() - 1);
  }

  [[nodiscard]] WeightSum weight(Item item) const { return nodes_[item].weight; }

  [[nodiscard]] Item first(Item sequence) const {
    while (nodes_[sequence].left != none) sequence = nodes_[sequence].left;
    return sequence;
  }

  [[nodiscard]] Item last(Item sequence) const {
    while (nodes_[sequence].right != none) sequence = nodes_[sequence].right;
    return sequence;
  }

  // NOLINTBEGIN(misc-no-recursion)
  [[nodiscard]] Item join(Item head, Item tail) {
    if (head == none || tail == none) return head == none ? tail : head;
    if (priority(head) > priority(tail)) return link(nodes_[head].left, head, join(nodes_[head].right, tail));
    return link(join(head, nodes_[tail].left), tail, nodes_[tail].right);
  }

  // What remains after the first item, which becomes a sequence by itself.
  [[nodiscard]] Item without_first(Item sequence) {
    const Item left = nodes_[sequence].left;
    const Item right = nodes_[sequence].right;
    if (left != none) return link(without_first(left), sequence, right);
    link(none, sequence, none);
    return right;
  }

  [[nodiscard]] Item without_last(Item sequence) {
    const Item left = nodes_[sequence].left;
    const Item right = nodes_[sequence].right;
    return right == none ? left : link(left, sequence, without_last(right));
  }

  // Cuts after the last item that weighs at least `bound`, which must be positive.
  [[nodiscard]] Cut cut_after_last(Item sequence, WeightSum bound) {
    const Node& node = nodes_[sequence];
    if (node.heaviest < bound) return {none, sequence};
    if (node.weight >= bound || nodes_[node.right].heaviest >= bound) {
      const Cut cut = cut_after_last(node.right, bound);
      return {link(node.left, sequence, cut.head), cut.tail};
    }
    const Cut cut = cut_after_last(node.left, bound);
    return {cut.head, link(cut.tail, sequence, node.right)};
  }
  // NOLINTEND(misc-no-recursion)

 private:
  struct Node {
    WeightSum weight = 0;
    WeightSum heaviest = 0;  // in its subtree
    Item left = none;
    Item right = none;
  };

  [[nodiscard]] static std::uint64_t priority(std::uint64_t item) {
    item *= 0x9e3779b97f4a7c15U;
    return (item ^ item >> 32) * 0xd6e8feb86659fd93U;
  }

  Item link(Item left, Item item, Item right) {
    Node& node = nodes_[item];
    node.left = left;
    node.right = right;
    node.heaviest = std::max({node.weight, nodes_[left].heaviest, nodes_[right].heaviest});
    return item;
  }

  std::vector<Node> nodes_;
};

}  // namespace codomata
