// The table for a machine that writes whole bytes, such as a Huffman decoder.
//
// One walk through a table waits on its own state at every byte. So a long input is cut into lanes
// that are stepped in turn. Each lane but the first guesses its state by starting a little early,
// which is right whenever those bytes synchronize the machine. The guesses are then checked against
// the state in which the lane before really ended. A lane that guessed wrong is run again, up to the
// byte at which it fell into step.
#include <algorithm>
#include <array>
#include <numeric>

#include <codomata/automata/search.hpp>
#include <codomata/core/detail/tuned_loops.hpp>

#include "table.hpp"
#include "table_memory.hpp"

namespace codomata {
namespace {

constexpr std::size_t lane_count = 10;
constexpr std::size_t least_run_up = 8;
constexpr unsigned caution_after_failure = 256;

// The bytes after which the machine is back in the same phase: 5 for words of 10 bits. Lanes must
// start in phase, so it is 1 unless it divides their length.
std::size_t period_in_bytes(const Tape& tape, std::size_t lane_bytes) {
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
  return bytes > 0 && bytes <= lane_bytes / 4 && lane_bytes % bytes == 0 ? bytes : 1;
}

// A byte writes at most `Capacity` bytes.
template <std::size_t Capacity>
class TableOfBytes final : public ByteTable {
  // A lane is one number, so that all lanes fit in registers: the start of its state's row, above a
  // count of the bytes that it has written. An entry holds the change to both.
  using Lane = std::conditional_t<Capacity == 4, std::uint32_t, std::uint64_t>;
  static constexpr unsigned count_bits = Capacity == 4 ? 12 : 16;
  static constexpr Lane count_end = Lane{1} << count_bits;
  static constexpr std::size_t lane_bytes = Capacity <= 8 ? 360 : 120;
  static_assert(lane_bytes * Capacity < count_end);
  static constexpr TunedLoop lanes_loop = Capacity == 4   ? TunedLoop::lanes_of_4
                                          : Capacity == 8 ? TunedLoop::lanes_of_8
                                                          : TunedLoop::lanes_of_40;

 public:
  struct Entry {
    std::array<std::uint8_t, Capacity> bytes{};
    Lane change = 0;
  };

  static constexpr std::size_t most_states = std::numeric_limits<Lane>::max() >> count_bits >> 8;

  explicit TableOfBytes(const Tape& tape)
      : dead_(tape.machine().state_count()),
        column_(column_length<std::uint16_t>(dead_ + 1)),
        period_(period_in_bytes(tape, lane_bytes)),
        entries_((dead_ + 1) * 256),
        next_(column_ * 256, static_cast<std::uint16_t>(dead_)) {
    for (std::size_t index = 0; index < entries_.size(); ++index) {
      entries_[index].change = lane_in(dead_) - lane_in(index / 256);
    }
    const unsigned width = tape.ports().output.width();
    for_each_byte_step(tape, [&](const ByteStep& step) {
      Entry& entry = entries_[step.index];
      entry.change = lane_in(index_of(step.target)) - lane_in(step.index / 256);
      next_[column_index(step.index, column_)] = static_cast<std::uint16_t>(step.target);
      for (const std::uint32_t field : step.fields) {
        for (unsigned shift = width; shift > 0; shift -= 8) {
          entry.bytes[entry.change++ % count_end] = static_cast<std::uint8_t>(field >> (shift - 8));
        }
      }
    });
  }

  std::size_t run(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const override {
    if (output.size() % 8 != 0) return 0;
    std::size_t taken = 0;
    while (taken < input.size()) {
      const auto stretch = input.subspan(taken, std::min(input.size() - taken, lane_count * lane_bytes));
      std::uint8_t* const start = output.room(stretch.size() * Capacity);
      Place place{index_of(cursor.state), start};
      const bool is_whole = stretch.size() == lane_count * lane_bytes;
      const bool has_lanes = is_whole && cursor.caution == 0;
      const std::size_t count =
          has_lanes ? run_lanes(place, stretch.data(), cursor.caution) : run_one_lane(place, stretch);
      if (!has_lanes) note_work(TunedLoop::one_lane, count);
      if (is_whole && cursor.caution > 0) --cursor.caution;
      cursor.state = state_at(place.state);
      output.resize(output.size() + static_cast<std::size_t>(place.out - start) * 8);
      taken += count;
      if (count < stretch.size()) break;
    }
    return taken;
  }

 private:
  struct Place {
    std::size_t state;
    std::uint8_t* out;
  };

  // What the lanes did with one stretch.
  struct Guesswork {
    std::array<Lane, lane_count> starts;
    std::array<Lane, lane_count> ends;
    std::array<std::array<std::uint8_t, lane_bytes * Capacity>, lane_count> outputs;
  };

  static Lane lane_in(std::size_t state) { return static_cast<Lane>(state << 8 << count_bits); }
  static std::size_t state_of(Lane lane) { return lane >> count_bits >> 8; }

  // Stops before a byte that leads to the dead state.
  std::size_t run_one_lane(Place& place, std::span<const std::uint8_t> input) const {
    const Entry* const entries = entries_.data();
    const std::uint16_t* const next = next_.data();
    const std::size_t dead = dead_;
    const std::size_t column = column_;
    auto [state, out] = place;
    std::size_t taken = 0;
    for (; taken < input.size(); ++taken) {
      const auto target = opaque<std::size_t>(opaque(next + input[taken] * column)[state]);
      if (target == dead) break;
      const Entry entry = entries[state * 256 + input[taken]];
      std::memcpy(out, entry.bytes.data(), Capacity);  // what is too much, the next step overwrites
      out += entry.change % count_end;
      state = target;
    }
    place = {state, out};
    return taken;
  }

  // Each lane but the first starts early in the state of the first, which is in the same phase.
  // `soon_written` is fetched into the cache on the way.
  template <std::size_t... Index>
  void guess_and_run(Guesswork& work, std::size_t state, const std::uint8_t* input,
                     const std::uint8_t* soon_written, std::index_sequence<Index...> /*all*/) const {
    const Entry* const entries = entries_.data();
    const auto entry_for = [&](Lane lane, std::size_t byte) -> const Entry& {
      return entries[(lane >> count_bits) + byte];
    };
    const Lane first = lane_in(state);
    std::array<Lane, lane_count> lanes{(static_cast<void>(Index), first)...};
    for (std::size_t lead = (least_run_up + period_ - 1) / period_ * period_; lead > 0; lead -= period_) {
      for (std::size_t back = lead; back > lead - period_; --back) {
        ((lanes[Index] +=
          Index == 0 ? 0 : entry_for(lanes[Index], *(input + Index * lane_bytes - back)).change),
         ...);
      }
      ((lanes[Index] = state_of(lanes[Index]) == dead_ ? first : lanes[Index]), ...);
    }
    ((work.starts[Index] = lanes[Index] -= lanes[Index] % count_end), ...);

    const auto step = [&](Lane lane, std::size_t byte, std::uint8_t* output) {
      const Entry& entry = entry_for(lane, byte);
      std::memcpy(output + lane % count_end, entry.bytes.data(), Capacity);
      return lane + entry.change;
    };
    for (const std::uint8_t* const end = input + lane_bytes; input != end; ++input) {
      ((lanes[Index] = step(lanes[Index], input[Index * lane_bytes], work.outputs[Index].data())), ...);
      __builtin_prefetch(soon_written += 16, 1);
    }
    ((work.ends[Index] = lanes[Index]), ...);
  }

  // Steps the true reading and a lane's guess together until they are in one state, at most to the end
  // of the lane, and stops before an error. Returns the bytes taken.
  std::size_t catch_up(Place& place, Lane& guess, const std::uint8_t* input) const {
    std::size_t taken = 0;
    for (; place.state != state_of(guess) && taken < lane_bytes; ++taken) {
      if (run_one_lane(place, {input + taken, 1}) == 0) break;
      guess += entries_[(guess >> count_bits) + input[taken]].change;
    }
    return taken;
  }

  [[gnu::noinline]] std::size_t run_lanes(Place& place, const std::uint8_t* input, unsigned& caution) const {
    Guesswork work;
    guess_and_run(work, place.state, input, place.out, std::make_index_sequence<lane_count>());
    std::size_t lost_lanes = 0;
    for (std::size_t at = 0; at < lane_count; ++at, input += lane_bytes) {
      Lane guess = work.starts[at];
      const Lane end = work.ends[at];
      const bool is_alive = state_of(end) != dead_;
      const std::size_t taken =
          is_alive ? catch_up(place, guess, input) : run_one_lane(place, {input, lane_bytes});
      if (is_alive && place.state == state_of(guess)) {
        const std::uint8_t* const output = work.outputs[at].data();
        place = {state_of(end), std::copy(output + guess % count_end, output + end % count_end, place.out)};
        note_work(lanes_loop, lane_bytes - taken);
      } else if (taken < lane_bytes) {
        return at * lane_bytes + taken;
      } else if (++lost_lanes > lane_count / 2) {
        caution = caution_after_failure;
      }
    }
    return lane_count * lane_bytes;
  }

  std::size_t dead_;
  std::size_t column_;
  std::size_t period_;
  TableVector<Entry> entries_;
  std::vector<std::uint16_t> next_;  // again, in columns, which are small enough to stay in the cache
};

template <std::size_t Capacity, std::size_t... Larger>
std::unique_ptr<ByteTable> smallest_table_of_bytes(const Tape& tape, std::size_t most_output,
                                                   const Limits& limits) {
  using Table = TableOfBytes<Capacity>;
  if (!fits_table(tape, sizeof(typename Table::Entry) + 2, limits)) return nullptr;
  if (most_output <= Capacity && tape.machine().state_count() <= Table::most_states) {
    return std::make_unique<Table>(tape);
  }
  if constexpr (sizeof...(Larger) > 0) return smallest_table_of_bytes<Larger...>(tape, most_output, limits);
  return nullptr;
}

}  // namespace

std::unique_ptr<ByteTable> lower_to_bytes(const Tape& tape, const Limits& limits) {
  const Packing& output = tape.ports().output;
  if (output.width() < 8 || output.is_sums() || !fits_table(tape, 8, limits)) return nullptr;
  return smallest_table_of_bytes<4, 8, 40>(tape, most_output_of_a_byte(tape) * output.width() / 8, limits);
}

}  // namespace codomata
