#pragma once

#include <codomata/automata/transducer.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {

// A machine's edges, grouped by the block that they read. Blocks are numbered by their first edges.
struct BlockIndex {
  explicit BlockIndex(const Transducer& machine) {
    for (const EdgeId edge : machine.edges()) {
      const auto [block, is_new] = blocks.insert(machine.input(edge));
      if (is_new) edges.emplace_back();
      edges[block].push_back(edge);
    }
    edges.emplace_back();
  }

  // Blocks that no edge reads share the last number.
  [[nodiscard]] std::uint32_t number_of(WordView block) const {
    return blocks.find(block).value_or(blocks.size());
  }

  WordSet blocks;
  std::vector<Path> edges;
};

}  // namespace codomata
