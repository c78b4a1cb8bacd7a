#include <array>
#include <utility>

#include <fmt/core.h>

#include "stream_codec.hpp"

namespace codomata {
namespace {

// A Huffman tree for the bytes so far, and an escape leaf of weight 0. Nodes lie in order of falling
// weight, with the root first and siblings side by side.
class SiblingTree {
 public:
  using Place = std::size_t;
  static constexpr Place root = 0;

  [[nodiscard]] Place escape() const { return nodes_.size() - 1; }
  [[nodiscard]] bool has(std::uint8_t byte) const { return leaves_[byte] != root; }
  [[nodiscard]] bool is_leaf(Place place) const { return nodes_[place].children == root; }
  [[nodiscard]] Place child(Place place, bool bit) const { return nodes_[place].children + (bit ? 0 : 1); }
  [[nodiscard]] std::uint8_t byte_at(Place leaf) const { return nodes_[leaf].byte; }

  void write_word(std::uint8_t byte, BitWriter& output) const {
    std::array<std::uint8_t, byte_count> path;  // filled as needed
    std::size_t length = 0;
    for (Place place = has(byte) ? leaves_[byte] : escape(); place != root; place = parent(place))
      path[length++] = place % 2;
    while (length > 0) output.write(path[--length], 1);
    if (!has(byte)) output.write(byte, 8);
  }

  void count(std::uint8_t byte) {
    if (!has(byte)) {
      parents_.push_back(escape());
      leaves_[byte] = nodes_.back().children = nodes_.size();
      nodes_.push_back({.byte = byte});
      nodes_.emplace_back();
    }
    for (Place place = leaves_[byte]; place != root; place = parent(place)) {
      // The escape's sibling weighs as much as its parent, and must change places only with a leaf.
      const bool is_beside_escape = place + 1 == escape();
      Place leader = place;
      for (Place other = place - 1; other != root && nodes_[other].weight == nodes_[place].weight; --other) {
        if (!is_beside_escape || is_leaf(other)) leader = other;
      }
      if (leader != place) exchange(std::exchange(place, leader), leader);
      ++nodes_[place].weight;
    }
  }

 private:
  static constexpr std::size_t byte_count = 256;

  struct Node {
    std::uint64_t weight = 0;
    Place children = root;  // the first of the two
    std::uint8_t byte = 0;
  };

  [[nodiscard]] Place parent(Place place) const { return parents_[(place - 1) / 2]; }

  void exchange(Place first, Place second) {
    std::swap(nodes_[first], nodes_[second]);
    for (const Place place : {first, second}) {
      (is_leaf(place) ? leaves_[nodes_[place].byte] : parents_[nodes_[place].children / 2]) = place;
    }
  }

  std::vector<Node> nodes_{1};
  std::vector<Place> parents_;  // of each pair of siblings
  std::array<Place, byte_count> leaves_{};
};

struct AdaptiveHuffmanEncoder {
  void feed(BitSpan input, BitWriter& output) {
    for (std::size_t bit = 0; bit < input.size(); bit += 8) {
      const auto byte = static_cast<std::uint8_t>(input.field(bit, 8));
      tree.write_word(byte, output);
      tree.count(byte);
    }
  }

  void finish(BitWriter& /*output*/) const {}

  SiblingTree tree;
};

class AdaptiveHuffmanDecoder {
 public:
  void take(bool bit, BitWriter& output) {
    if (place_ != tree_.escape()) {
      place_ = tree_.child(place_, bit);
      if (tree_.is_leaf(place_) && place_ != tree_.escape()) emit(tree_.byte_at(place_), output);
      return;
    }
    literal_ = 2 * literal_ + (bit ? 1 : 0);
    if (literal_ <= UINT8_MAX) return;
    const auto byte = static_cast<std::uint8_t>(std::exchange(literal_, 1));
    if (tree_.has(byte)) throw DataError(fmt::format("the byte {} is sent as new for the second time", byte));
    emit(byte, output);
  }

  [[nodiscard]] bool is_at_an_end() const { return place_ == SiblingTree::root && literal_ == 1; }

 private:
  void emit(std::uint8_t byte, BitWriter& output) {
    output.write(byte, 8);
    tree_.count(byte);
    place_ = SiblingTree::root;
  }

  SiblingTree tree_;
  SiblingTree::Place place_ = SiblingTree::root;
  unsigned literal_ = 1;  // the bits of a new byte so far, after a leading 1
};

}  // namespace

std::unique_ptr<Codec> adaptive_huffman() {
  return stream_codec({"adaptive-huffman", "its tree follows counts that grow without bound",
                       [](SymbolForm, const Limits&) { return AdaptiveHuffmanEncoder{}; },
                       [](SymbolForm) { return BitByBit<AdaptiveHuffmanDecoder>{}; }});
}

}  // namespace codomata
