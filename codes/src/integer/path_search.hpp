// The encoder of every integer code: a search for the path whose addends sum to the value.
#pragma once

#include <codomata/automata/transducer.hpp>
#include <codomata/core/bits.hpp>

namespace codomata {

class IntegerCode;

// A graph of numbers as plain tables that say which edges can lead to a given sum.
//
// The search starts at node `start` with rest = the value, and ends at node `goal`. At a node with a
// loop, it first takes the loop (rest - least) / loop_addend times, where least is that of the node's
// first step. Then it takes the last step that fits(rest), and subtracts its addend. If none fits, it
// goes back, and tries the step before the one that it took there.
struct PathSearch {
  struct Step {
    // The sums of the paths to the goal that begin with this step lie in least..greatest,
    std::uint64_t least = 0;
    std::uint64_t greatest = 0;
    // and exceed least only by these bits.
    std::uint64_t free_bits = 0;
    std::uint64_t addend = 0;
    std::uint32_t next = 0;
    std::uint8_t bit = 0;

    [[nodiscard]] bool fits(std::uint64_t rest) const {
      return least <= rest && rest <= greatest && ((rest - least) & ~free_bits) == 0;
    }
  };
  struct Node {
    std::uint32_t first_step = 0;  // its steps are consecutive, and sorted by `least`
    std::uint32_t step_count = 0;
    std::uint64_t loop_addend = 0;  // 0 if it has no loop
    std::uint8_t loop_bit = 0;
    // If not 0, each sum in the node's range has a path of just that many steps. It only saves time.
    std::uint32_t fixed_length = 0;
  };

  [[nodiscard]] static const PathSearch& of(const IntegerCode& code);

  [[nodiscard]] std::span<const Step> steps_of(std::uint32_t node) const {
    return std::span(steps).subspan(nodes[node].first_step, nodes[node].step_count);
  }

  std::vector<Node> nodes;
  std::vector<Step> steps;
  std::uint32_t start = 0;
  std::uint32_t goal = 0;
  std::uint32_t depth = 0;   // the most steps on a path, without its loops
  bool is_backward = false;  // whether it finds the bits of a word from the last to the first
  bool has_loops = false;
  std::uint64_t least = 0;     // of all sums
  std::uint64_t greatest = 0;  // of all sums, or 2^64 - 1 if that is less
};

// The tables in the direction that goes back less often on a sample of values. O(m log m). Throws
// InputError unless every loop is a single edge that adds more than the sums after it, or before it,
// differ. Precondition: `words` is binary, literal and trim, with one initial state that no edge enters
// and one final state that no edge leaves.
[[nodiscard]] PathSearch path_search(const Transducer& words);

// The tables for the same words in the other direction, if its loops allow them.
[[nodiscard]] std::optional<PathSearch> opposite_search(const Transducer& words, const PathSearch& search);

// Runs a search, which must outlive it. Each thread needs its own. It stores only the current path: through
// LazySearch, finding a word of gamma took 7 times the instructions.
class PathFinder {
 public:
  explicit PathFinder(const PathSearch& search) : search_(&search) { path_.reserve(search.depth); }

  // Whether it finds a path with that sum in at most `budget` moves.
  [[nodiscard]] bool find(std::uint64_t value, std::uint64_t budget = UINT64_MAX);
  // The length() of that path, which is often known before its end. Call find() before write().
  [[nodiscard]] std::optional<std::uint64_t> find_length(std::uint64_t value,
                                                         std::uint64_t budget = UINT64_MAX);
  // The moves of the last search, forwards and back.
  [[nodiscard]] std::uint64_t moves() const { return moves_; }

  // The bits of the path that was found, or 2^64 - 1 if there are more.
  [[nodiscard]] std::uint64_t length() const;
  // Appends them.
  void write(BitWriter& output) const;

 private:
  struct Visit {
    std::uint32_t node;
    std::uint32_t step;  // the one that was taken
    std::uint64_t turns;
    std::uint64_t rest;  // after the turns of the loop
  };

  // Searches until a step leads to a node for which `is_enough`.
  template <class Predicate>
  [[nodiscard]] bool descend(std::uint64_t value, std::uint64_t budget, Predicate is_enough);
  [[nodiscard]] Visit enter(std::uint32_t node, std::uint64_t rest) const;
  [[nodiscard]] bool choose_step(Visit& visit) const;

  const PathSearch* search_;
  std::vector<Visit> path_;
  std::uint64_t moves_ = 0;
};

}  // namespace codomata
