#pragma once

#include <codomata/automata/detail/pair_search.hpp>
#include <codomata/automata/pair_graph.hpp>

namespace codomata {

// What two paths have written, less its common prefix.
class Lag {
 public:
  Lag() = default;
  // From the result of stored().
  explicit Lag(WordView stored)
      : words_{to_word(stored.subspan(1, stored[0])), to_word(stored.subspan(1 + stored[0]))} {}

  void write(WordView left, WordView right) {
    append(words_[0], left);
    append(words_[1], right);
    const auto common = static_cast<std::ptrdiff_t>(common_prefix_length(words_[0], words_[1]));
    for (Word& word : words_) word.erase(word.begin(), word.begin() + common);
  }

  void follow(const Transducer& machine, EdgePair edges) {
    write(machine.output(edges[0]), machine.output(edges[1]));
  }

  // Whether the two outputs differ in a letter, which nothing written later can mend.
  [[nodiscard]] bool is_clash() const { return !words_[0].empty() && !words_[1].empty(); }

  // The lag as one word, for a WordSet.
  [[nodiscard]] Word stored() const {
    Word word{static_cast<Letter>(words_[0].size())};
    append(word, words_[0]);
    append(word, words_[1]);
    return word;
  }

  bool operator==(const Lag&) const = default;

 private:
  std::array<Word, 2> words_;
};

// The pairs of edges that a path of the pair graph stands for.
[[nodiscard]] inline PairPath edge_pairs(const PairGraph& graph, std::span<const EdgeId> path) {
  PairPath pairs;
  for (const EdgeId edge : path) pairs.push_back(graph.edges[edge]);
  return pairs;
}

}  // namespace codomata
