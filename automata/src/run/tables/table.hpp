// A sequential machine, lowered to take a byte at each step.
#pragma once

#include <array>
#include <functional>
#include <memory>

#include <codomata/automata/detail/paths.hpp>
#include <codomata/automata/detail/tape.hpp>
#include <codomata/core/detail/bit_packer.hpp>

namespace codomata {

// Where a run stands between two calls.
struct Cursor {
  StateId state{};
  unsigned back_off = 0;  // chunks to run in one lane, since speculation has failed
};

// Tables hold no errors. They stop before a byte that they cannot take, and the walk deals with it.
class ByteTable {
 public:
  virtual ~ByteTable() = default;
  // Runs from the first byte on, and returns how many it took.
  virtual std::size_t run(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const = 0;
};

// Gives `run` one chunk after another, until it takes less than a whole one. Returns the bytes taken.
std::size_t run_in_chunks(std::span<const std::uint8_t> input, std::size_t chunk_size, const auto& run) {
  std::size_t taken = 0;
  for (std::size_t end = 0; taken == end && end < input.size();) {
    end = std::min(input.size(), taken + chunk_size);
    taken += run(input.subspan(taken, end - taken));
  }
  return taken;
}

// Each returns null where its kind of table does not fit the machine, or exceeds Limit::table_size.
[[nodiscard]] std::unique_ptr<ByteTable> lower_to_bytes(const Tape& tape, const Limits& limits);
[[nodiscard]] std::unique_ptr<ByteTable> lower_to_codewords(const Tape& tape, const Limits& limits);

// No word if it is too long, or has a letter without a field.
[[nodiscard]] PackedWord packed_word(WordView word, const Packing& packing);

// Tables name states in 16 bits, and keep one number for the state after an error.
[[nodiscard]] bool fits_table(const Tape& tape, std::size_t entry_size, const Limits& limits);

// The most letters that the path of one input byte can write.
[[nodiscard]] std::size_t most_output_of_a_byte(const Tape& tape);

// The same value, but computed here: the compiler can neither put that off nor merge it with what
// follows. It keeps work off the chain from one step to the next.
template <class T>
  requires std::is_scalar_v<T>
[[nodiscard]] T opaque(T value) {
  asm volatile("" : "+r"(value));
  return value;
}

// A path, with what it reads and writes at the ports. It is only valid during the visit.
struct Step {
  std::size_t bits;  // that it reads, the first highest
  StateId target;
  std::span<const EdgeId> path;
  std::span<const std::uint32_t> fields;  // that it writes; empty for sums
};

// for_each_path(), without the paths that have a letter without a field. Precondition: `visit` extends none
// beyond 16 letters.
void for_each_step(const Tape& tape, StateId start, const std::invocable<const Step&> auto& visit) {
  const Transducer& machine = tape.machine();
  const Ports& ports = tape.ports();
  struct Prefix {
    std::size_t bits;
    std::size_t fields;
  };
  std::array<Prefix, 16 + 1> prefixes{};  // of the path, by their length
  std::vector<std::uint32_t> fields;
  for_each_path(machine, start, [&](const Path& path) {
    const EdgeId edge = path.back();
    const auto read = ports.input.field_of(machine.input(edge)[0]);
    if (!read) return Onward::turn_back;
    fields.resize(prefixes[path.size() - 1].fields);
    for (const Letter letter : ports.output.is_sums() ? WordView() : machine.output(edge)) {
      const auto written = ports.output.field_of(letter);
      if (!written) return Onward::turn_back;
      fields.push_back(*written);
    }
    prefixes[path.size()] = {prefixes[path.size() - 1].bits << ports.input.width() | *read, fields.size()};
    return visit(Step{prefixes[path.size()].bits, machine.target(edge), path, fields});
  });
}

// One edge of the power of the machine that reads a byte. It is only valid during the visit.
struct ByteStep {
  std::size_t index;  // 256 times the source, plus the byte
  StateId target;
  std::span<const EdgeId> path;
  std::span<const std::uint32_t> fields;  // what the path writes; empty for sums
};

// Visits the edges of that power without storing it. It leaves out paths that write a letter
// which has no field.
void for_each_byte_step(const Tape& tape, const std::function<void(const ByteStep&)>& visit);

}  // namespace codomata
