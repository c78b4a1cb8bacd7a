#pragma once

#include <array>
#include <string>
#include <vector>

#include <codomata/core/budget.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {

// Looks for a complete binary prefix code with given lengths in which a given word is a synchronizing
// codeword. Every node of the tree that ends in the word must then be a leaf, and where a leaf ends in a
// beginning of the word, the rest of the word must be codewords.
//
// Two nodes that are not part of the word are alike if they end in the same longest beginning of it. So the
// search chooses only how many of each kind are leaves, one level after another.
class CodewordFitter {
 public:
  enum class Verdict { found, impossible, unknown };

  // `counts[length]` are the leaves. Precondition: the word is shorter than 32 letters.
  CodewordFitter(std::string word, std::span<const std::uint32_t> counts);

  Verdict run(Budget& budget);
  // Shortest first. Precondition: run() has found them.
  [[nodiscard]] std::vector<std::string> codewords() const;

 private:
  static constexpr std::uint32_t no_part = UINT32_MAX;
  static constexpr std::size_t most_bytes_remembered = 32U << 20;

  struct Kind {
    std::uint32_t part_at;  // where the node first occurs in the word, or no_part
    std::uint32_t matched;  // the longest beginning of the word that it ends in
    auto operator<=>(const Kind&) const = default;
  };

  struct Nodes {
    Kind kind;
    std::uint32_t count;
    std::uint32_t leaves = 0;
  };

  [[nodiscard]] Kind child(Kind kind, std::size_t depth, char letter) const;
  [[nodiscard]] bool may_keep(std::uint32_t promises, std::size_t settled) const;
  void note_leaf(Kind kind, std::size_t depth, bool is_leaf);
  bool descend(std::size_t depth, std::uint32_t promises);
  bool choose(std::size_t depth, std::size_t index, std::uint32_t wanted, std::uint32_t available,
              std::uint32_t promises);

  std::string word_;
  std::span<const std::uint32_t> counts_;
  std::vector<std::array<std::uint32_t, 2>> next_matched_;
  std::vector<std::uint32_t> promises_of_;  // by `matched`; bit j says that word[j..] must be codewords
  Word leaf_at_;                            // for each place in the word, the leaf that starts there, or 0
  std::vector<std::vector<Nodes>> levels_;
  WordSet dead_ends_;
  Budget* budget_ = nullptr;
};

}  // namespace codomata
