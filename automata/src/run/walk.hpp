#pragma once

#include <codomata/automata/detail/tape.hpp>

namespace codomata {

// The stage behind walking_runner(). The table runner hands it whatever a table does not cover.
class Walk {
 public:
  Walk(const Transducer& machine, const Ports& ports, const Limits& limits);

  void feed(BitSpan input, BitWriter& output);
  void finish(BitWriter& output);

  [[nodiscard]] const Tape& tape() const { return tape_; }
  [[nodiscard]] Tape& tape() { return tape_; }
  [[nodiscard]] StateId state() const { return state_; }
  [[nodiscard]] std::uint64_t position() const { return position_; }
  // Takes over after a table has read `letters` more letters and reached `state`.
  void jump(StateId state, std::uint64_t letters);

 private:
  void note_word_start();

  Tape tape_;
  StateId state_;
  std::uint64_t position_ = 0;
  std::optional<std::uint64_t> word_start_;
};

}  // namespace codomata
