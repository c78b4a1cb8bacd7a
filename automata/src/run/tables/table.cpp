#include "table.hpp"

#include <algorithm>

namespace codomata {

PackedWord packed_word(WordView word, const Packing& packing) {
  if (word.size() * packing.width() > PackedWord::longest) return {};
  std::uint64_t bits = 0;
  for (const Letter letter : word) {
    const auto field = packing.field_of(letter);
    if (!field) return {};
    bits = bits << packing.width() | *field;
  }
  return {bits, word.size() * packing.width()};
}

bool fits_table(const Tape& tape, std::size_t entry_size, const Limits& limits) {
  const std::uint64_t rows = tape.machine().state_count() + std::uint64_t{1};
  return tape.ports().input.width() <= 8 && rows <= UINT16_MAX &&
         rows * 256 * entry_size <= limits.table_size;
}

std::size_t most_output_of_a_byte(const Tape& tape) {
  const Transducer& machine = tape.machine();
  StateMap<std::size_t> most(machine.state_count());
  for (unsigned bits = 0; bits < 8; bits += tape.ports().input.width()) {
    StateMap<std::size_t> longer(machine.state_count());
    for (const EdgeId edge : machine.edges()) {
      std::size_t& best = longer[machine.source(edge)];
      best = std::max(best, machine.output(edge).size() + most[machine.target(edge)]);
    }
    most = std::move(longer);
  }
  return *std::max_element(most.begin(), most.end());
}

void for_each_byte_step(const Tape& tape, const std::function<void(const ByteStep&)>& visit) {
  const std::size_t letters = 8 / tape.ports().input.width();
  for (const StateId state : tape.machine().states()) {
    for_each_step(tape, state, [&](const Step& step) {
      if (step.path.size() < letters) return Onward::extend;
      visit({std::size_t{index_of(state)} * 256 + step.bits, step.target, step.path, step.fields});
      return Onward::turn_back;
    });
  }
}

}  // namespace codomata
