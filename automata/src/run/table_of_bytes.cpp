// The table for a machine that writes whole bytes, such as a Huffman decoder.
//
// One walk through a table waits on its own state at every byte. So a long input is cut into lanes
// that are stepped in turn. Each lane but the first guesses its state by starting a little early,
// which is right whenever those bytes synchronize the machine. The guesses are then checked against
// the state in which the lane before really ended, and a lane that guessed wrong is run again.
#include <algorithm>
#include <array>
#include <numeric>

#include <codomata/automata/search.hpp>

#include "table.hpp"

namespace codomata {
namespace {

constexpr std::size_t lane_count = 6;
constexpr std::size_t lane_bytes = 2520;  // a multiple of most block lengths, so lanes start in phase
constexpr std::size_t least_run_up = 24;
constexpr unsigned caution_after_failure = 64;

// The bytes after which the machine is back in the same phase: 5 for words of 10 bits.
std::size_t period_in_bytes(const Tape& tape) {
  const Transducer& machine = tape.machine();
  const auto paths = ShortestPaths::from(machine, machine.initial_states());
  StateMap<std::int64_t> depth(machine.state_count());
  for (const StateId state : paths.order()) {
    if (const auto edge = paths.link(state)) depth[state] = depth[machine.source(*edge)] + 1;
  }
  std::int64_t period = 0;
  for (const EdgeId edge : machine.edges()) {
    period = std::gcd(period, depth[machine.source(edge)] + 1 - depth[machine.target(edge)]);
  }
  const auto bytes = static_cast<std::size_t>(period / std::gcd(period, 8 / tape.ports().input.width()));
  return bytes > 0 && bytes < 4 * least_run_up && lane_bytes % bytes == 0 ? bytes : 1;
}

template <std::size_t Size>
class TableOfBytes final : public ByteTable {
 public:
  static constexpr std::size_t capacity = Size - 3;
  // In an entry of 8 bytes, the next state stands 8 zero bits above the count, which is below 8.
  // One shift of the entry then gives the start of that state's row.
  static constexpr unsigned next_shift = Size == 8 ? 3 : 0;
  static constexpr std::size_t most_states = UINT16_MAX >> next_shift;

  TableOfBytes(const Tape& tape, std::size_t most_output)
      : dead_(tape.machine().state_count()),
        most_output_(most_output),
        period_(period_in_bytes(tape)),
        entries_((dead_ + 1) * 256, Entry{.next = static_cast<std::uint16_t>(dead_ << next_shift)}),
        next_(entries_.size(), static_cast<std::uint16_t>(dead_)) {
    const unsigned width = tape.ports().output.width();
    for_each_byte_step(tape, [&](const ByteStep& step) {
      Entry& entry = entries_[step.index];
      entry.next = static_cast<std::uint16_t>(index_of(step.target) << next_shift);
      next_[step.index] = static_cast<std::uint16_t>(step.target);
      for (const std::uint32_t field : step.fields) {
        for (unsigned shift = width; shift > 0; shift -= 8) {
          entry.bytes[entry.count++] = static_cast<std::uint8_t>(field >> (shift - 8));
        }
      }
    });
  }

  std::size_t run(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const override {
    if (output.size() % 8 != 0) return 0;
    std::size_t taken = 0;
    while (taken < input.size()) {
      const auto stretch = input.subspan(taken, std::min(input.size() - taken, lane_count * lane_bytes));
      std::uint8_t* const start = output.room(stretch.size() * most_output_ + lane_count * Size);
      Lane lane{index_of(cursor.state), start};
      const bool is_whole = stretch.size() == lane_count * lane_bytes;
      const std::size_t count = is_whole && cursor.caution == 0
                                    ? run_lanes(lane, stretch.data(), cursor.caution)
                                    : run_one_lane(lane, stretch);
      if (is_whole && cursor.caution > 0) --cursor.caution;
      cursor.state = state_at(lane.state);
      output.resize(output.size() + static_cast<std::size_t>(lane.out - start) * 8);
      taken += count;
      if (count < stretch.size()) break;
    }
    return taken;
  }

 private:
  struct alignas(Size < 32 ? Size : 8) Entry {
    std::array<std::uint8_t, capacity> bytes{};
    std::uint8_t count = 0;
    std::uint16_t next = 0;
  };

  struct Lane {
    std::size_t state;
    std::uint8_t* out;
  };

  // Stores the whole entry; what lies beyond its bytes is overwritten by the next. Returns the next row.
  static std::size_t step(const Entry& entry, std::uint8_t*& out) {
    const std::size_t count = entry.count;
    std::size_t row = 0;
    if constexpr (Size == 8 && std::endian::native == std::endian::little) {
      row = std::bit_cast<std::uint64_t>(entry) >> (40 + next_shift);
    } else {
      row = std::size_t{entry.next} << (8 - next_shift);
    }
    std::memcpy(out, &entry, Size);
    out += count;
    return row;
  }

  // Stops before a byte that leads to the dead state.
  std::size_t run_one_lane(Lane& lane, std::span<const std::uint8_t> input) const {
    const Entry* const entries = entries_.data();
    const std::uint16_t* const next = next_.data();
    const std::size_t dead = dead_;
    auto [state, out] = lane;
    std::size_t taken = 0;
    for (; taken < input.size(); ++taken) {
      const std::size_t target = (next + input[taken])[state * 256];
      if (target == dead) break;
      step(entries[state * 256 + input[taken]], out);
      state = target;
    }
    lane = {state, out};
    return taken;
  }

  // `known` is a state that the machine had in the same phase as `start`.
  [[nodiscard]] std::size_t guess_state_at(const std::uint8_t* start, std::size_t known) const {
    std::size_t state = known;
    for (const std::uint8_t* byte = start - (least_run_up + period_ - 1) / period_ * period_; byte < start;) {
      for (std::size_t at = 0; at < period_; ++at) state = next_[state * 256 + *byte++];
      if (state == dead_) state = known;
    }
    return state;
  }

  template <std::size_t... Index>
  [[gnu::noinline]] static void interleave(const Entry* entries, std::array<Lane, lane_count>& lanes,
                                           const std::uint8_t* input, std::index_sequence<Index...> /*all*/) {
    std::array<std::size_t, lane_count> rows{lanes[Index].state * 256 ...};
    std::array<std::uint8_t*, lane_count> outs{lanes[Index].out...};
    for (const std::uint8_t* const end = input + lane_bytes; input != end; ++input) {
      ((rows[Index] = step(entries[rows[Index] + input[Index * lane_bytes]], outs[Index])), ...);
    }
    ((lanes[Index] = {rows[Index] / 256, outs[Index]}), ...);
  }

  // Each lane writes to its own part of the output, and is then moved up to the one before it.
  std::size_t run_lanes(Lane& whole, const std::uint8_t* input, unsigned& caution) const {
    std::array<Lane, lane_count> starts{whole};
    for (std::size_t at = 1; at < lane_count; ++at) {
      starts[at] = {guess_state_at(input + at * lane_bytes, whole.state),
                    starts[at - 1].out + lane_bytes * most_output_ + Size};
    }
    std::array<Lane, lane_count> ends = starts;
    interleave(entries_.data(), ends, input, std::make_index_sequence<lane_count>());

    std::size_t wrong_guesses = 0;
    for (std::size_t at = 0; at < lane_count; ++at) {
      if (starts[at].state == whole.state && ends[at].state != dead_) {
        const auto size = static_cast<std::size_t>(ends[at].out - starts[at].out);
        if (at > 0) std::memmove(whole.out, starts[at].out, size);
        whole = {ends[at].state, whole.out + size};
        continue;
      }
      if (++wrong_guesses > lane_count / 2) caution = caution_after_failure;
      const std::size_t taken = run_one_lane(whole, {input + at * lane_bytes, lane_bytes});
      if (taken < lane_bytes) return at * lane_bytes + taken;
    }
    return lane_count * lane_bytes;
  }

  std::size_t dead_;
  std::size_t most_output_;
  std::size_t period_;
  std::vector<Entry> entries_;
  std::vector<std::uint16_t> next_;  // again, in a table small enough for one lane not to wait on the cache
};

template <std::size_t Size, std::size_t... Larger>
std::unique_ptr<ByteTable> smallest_table_of_bytes(const Tape& tape, std::size_t most_output,
                                                   const Limits& limits) {
  if (!fits_table(tape, Size, limits)) return nullptr;
  if (most_output <= TableOfBytes<Size>::capacity &&
      tape.machine().state_count() <= TableOfBytes<Size>::most_states)
    return std::make_unique<TableOfBytes<Size>>(tape, most_output);
  if constexpr (sizeof...(Larger) > 0) return smallest_table_of_bytes<Larger...>(tape, most_output, limits);
  return nullptr;
}

}  // namespace

std::unique_ptr<ByteTable> lower_to_bytes(const Tape& tape, const Limits& limits) {
  const Packing& output = tape.ports().output;
  if (output.width() < 8 || output.is_sums() || !fits_table(tape, 8, limits)) return nullptr;
  return smallest_table_of_bytes<8, 16, 40>(tape, most_output_of_a_byte(tape) * output.width() / 8, limits);
}

}  // namespace codomata
