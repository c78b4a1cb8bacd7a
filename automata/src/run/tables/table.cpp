#include "table.hpp"

#include <algorithm>

namespace codomata {
namespace {

class ByteStepper {
 public:
  ByteStepper(const Tape& tape, const std::function<void(const ByteStep&)>& visit)
      : machine_(tape.machine()), ports_(tape.ports()), visit_(visit) {}

  // It recurses once for each letter of a byte.
  void extend(StateId state, std::size_t index, unsigned bits) {
    if (bits == 8) return visit_({index, state, path_, fields_});
    const std::size_t written = fields_.size();
    for (const EdgeId edge : machine_.edges_from(state)) {
      const auto field = ports_.input.field_of(machine_.input(edge)[0]);
      path_.push_back(edge);
      if (field && write(edge)) {
        extend(machine_.target(edge), index << ports_.input.width() | *field, bits + ports_.input.width());
      }
      path_.pop_back();
      fields_.resize(written);
    }
  }

 private:
  bool write(EdgeId edge) {
    if (ports_.output.is_sums()) return true;
    return std::ranges::all_of(machine_.output(edge), [&](Letter letter) {
      const auto field = ports_.output.field_of(letter);
      if (field) fields_.push_back(*field);
      return field.has_value();
    });
  }

  const Transducer& machine_;
  const Ports& ports_;
  const std::function<void(const ByteStep&)>& visit_;
  Path path_;
  std::vector<std::uint32_t> fields_;
};

}  // namespace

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
  ByteStepper stepper(tape, visit);
  for (const StateId state : tape.machine().states()) stepper.extend(state, index_of(state), 0);
}

}  // namespace codomata
