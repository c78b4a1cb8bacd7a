#include "table.hpp"

#include <algorithm>
#include <array>

#include <codomata/automata/detail/paths.hpp>

namespace codomata {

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
  const Transducer& machine = tape.machine();
  const Ports& ports = tape.ports();
  struct Prefix {
    std::size_t index;
    std::size_t fields;
  };
  std::array<Prefix, 8 + 1> prefixes{};  // of the path, by their length
  std::vector<std::uint32_t> fields;
  const auto step = [&](const Path& path) {
    const EdgeId edge = path.back();
    const auto read = ports.input.field_of(machine.input(edge)[0]);
    if (!read) return Onward::turn_back;
    fields.resize(prefixes[path.size() - 1].fields);
    for (const Letter letter : ports.output.is_sums() ? WordView() : machine.output(edge)) {
      const auto written = ports.output.field_of(letter);
      if (!written) return Onward::turn_back;
      fields.push_back(*written);
    }
    prefixes[path.size()] = {prefixes[path.size() - 1].index << ports.input.width() | *read, fields.size()};
    if (path.size() * ports.input.width() < 8) return Onward::extend;
    visit({prefixes[path.size()].index, machine.target(edge), path, fields});
    return Onward::turn_back;
  };
  for (const StateId state : machine.states()) {
    prefixes[0].index = index_of(state);
    for_each_path(machine, state, step);
  }
}

}  // namespace codomata
