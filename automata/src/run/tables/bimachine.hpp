// Runs any unambiguous machine a byte at a time: forwards through sets of states, back through their members,
// and forwards again to write. A deterministic machine has sets of one, and needs no way back.
#pragma once

#include <functional>

#include "bimachine_table.hpp"
#include "when_repaid.hpp"

namespace codomata {

class Bimachine {
 public:
  // The bytes of one pass. A stage that the bimachine has failed takes as many by letters.
  static constexpr std::size_t chunk_bytes = 3360;

  struct Progress {
    std::size_t bytes = 0;
    StateId state{};          // after them, if there are any
    bool is_pending = false;  // whether the rest is long, and only lacks a place where the paths agree
  };

  // What is known of a path's ends.
  struct Ends {
    WordView first_states;  // sorted
    // It is told the place of the true one among them, before anything is written.
    std::function<void(std::uint32_t)> on_start{};
    // If the message ends soon after the input: whether it can from a state.
    std::function<bool(StateId)> may_end{};
  };

  Bimachine(const Tape& tape, const Limits& limits)
      : limits_(limits), table_(std::uint64_t{tape.machine().state_count()} * bytes_for_a_state) {}

  // For a call that reads `bytes` more. Null while the table waits to be repaid, or if there is none.
  [[nodiscard]] const BimachineTable* table(const Tape& tape, std::size_t bytes) const {
    return table_.get(bytes, [&] { return BimachineTable::of(tape, limits_); });
  }

  // Writes the path that reads `input`, as far as that is certain and comes before a dead end. `position` is
  // that of the first letter, for the errors of `tape`.
  [[nodiscard]] static Progress run(const BimachineTable& table, const Ends& ends,
                                    std::span<const std::uint8_t> input, Tape& tape, std::uint64_t position,
                                    BitWriter& output);

 private:
  static constexpr std::uint64_t bytes_for_a_state = 4;  // are read by letters while a set is made

  Limits limits_;
  WhenRepaid<BimachineTable> table_;
};

}  // namespace codomata
