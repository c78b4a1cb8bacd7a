#pragma once

#include <codomata/automata/detail/tape.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {

// The stage behind covering_runner(). It reads forwards through sets of states, noting each step. Once all
// the members of the current set trace back to one state, the path up to that state is certain and is
// written.
class CoveringStage {
 public:
  // Precondition: `machine` is literal.
  CoveringStage(Transducer machine, const Ports& ports, const Limits& limits);

  void feed(BitSpan input, BitWriter& output);
  void finish(BitWriter& output);

  // The indices of the states that the letters so far can lead to, without one that was refused.
  [[nodiscard]] WordView possible_states() const { return sets_[set_]; }

 private:
  // An edge of the subset automaton. For member i of its target, origins_[first_origin + i] says
  // which edge enters it, and from which member of the set before.
  struct Step {
    std::uint32_t target;
    std::uint32_t first_origin;
  };
  struct Origin {
    std::uint32_t member;
    EdgeId edge;
  };

  [[nodiscard]] std::uint64_t position() const { return settled_ + history_.size(); }

  [[nodiscard]] WordView::iterator first_final(WordView members) const;
  std::uint32_t add_set(WordView members);
  void read(std::uint64_t field, BitWriter& output);
  void add_step(Letter letter);
  void settle(BitWriter& output);
  // Writes and forgets the first `length` steps, along the path that ends in `member`.
  void write_path(std::size_t length, std::uint32_t member, BitWriter& output);

  Tape tape_;
  Limits limits_;
  WordSet sets_;
  std::vector<bool> may_end_;  // for each set: whether it has a final state
  WordSet step_keys_;          // a set and a letter
  std::vector<Step> steps_;
  std::vector<Origin> origins_;

  std::uint32_t set_ = 0;
  std::vector<std::uint32_t> history_;  // the first_origin of each step that is not yet written
  std::size_t pending_ = 0;             // its size after the last attempt to settle
  std::uint64_t settled_ = 0;
  std::optional<std::uint64_t> word_start_ = 0;
};

}  // namespace codomata
