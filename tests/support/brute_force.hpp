// Seeded random machines and codes, and slow, plain answers to hold the library against.
#pragma once

#include <random>
#include <set>

#include <codomata/automata/transducer.hpp>
#include <codomata/codes/table.hpp>

namespace codomata::testing {

// Unlike the standard distributions, it gives the same numbers with every library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(engine_() % bound); }
  std::uint32_t between(std::uint32_t least, std::uint32_t most) { return least + below(most - least + 1); }
  Word word(std::size_t length, Letter radix);

 private:
  std::mt19937_64 engine_;
};

struct MachineShape {
  std::uint32_t states = 3;
  std::uint32_t edges = 6;
  std::uint32_t shortest_input = 1;
  std::uint32_t longest_input = 1;
  std::uint32_t longest_output = 2;
};

// Over two letters on each side. Edges that read nothing lead only to higher states.
[[nodiscard]] Transducer random_machine(Random& random, MachineShape shape);
// Symbol i is named i. Words may repeat.
[[nodiscard]] Table random_table(Random& random, std::size_t words, std::uint32_t longest, Letter radix);
// The leaves of a random binary tree.
[[nodiscard]] Table random_prefix_table(Random& random, std::size_t words);

// Shortest first.
[[nodiscard]] std::vector<Word> all_words_up_to(std::size_t length, Letter radix = 2);
// What each successful path for `input` writes.
[[nodiscard]] std::multiset<Word> outputs_by_brute_force(const Transducer& machine, WordView input);

// Pairs of an input and an output.
using PathLabels = std::multiset<std::pair<Word, Word>>;
using Relation = std::set<std::pair<Word, Word>>;

// Of each successful path that reads up to `length` letters.
[[nodiscard]] PathLabels paths_up_to(const Transducer& machine, std::size_t length);
[[nodiscard]] Relation relation_up_to(const Transducer& machine, std::size_t length);

}  // namespace codomata::testing
