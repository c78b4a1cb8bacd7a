// The table for a machine that adds up numbers, such as the decoder of an integer code.
#include <array>

#include <codomata/core/detail/dispatch.hpp>

#include "table.hpp"
#include "table_memory.hpp"

namespace codomata {
namespace {

// Room for output is made for this many bytes at a time.
constexpr std::size_t number_table_chunk = 2 << 10;

// Stores four bytes as big-endian numbers of 64 bits. With AVX2 that is one shuffle and one store.
void store_four(std::uint8_t* out, const std::uint8_t* bytes) {
  using Bytes = std::uint8_t __attribute__((vector_size(32)));
  using Quarters = std::uint32_t __attribute__((vector_size(32)));
  std::uint32_t four = 0;
  std::memcpy(&four, bytes, sizeof four);
  const auto all = reinterpret_cast<Bytes>(Quarters{} + four);
  constexpr std::uint8_t x = 0xff;
  const Bytes spread =
      __builtin_shufflevector(all, all, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 18, 18, 18, 18, 18,
                              18, 18, 18, 19, 19, 19, 19, 19, 19, 19, 19) &
      Bytes{0, 0, 0, 0, 0, 0, 0, x, 0, 0, 0, 0, 0, 0, 0, x, 0, 0, 0, 0, 0, 0, 0, x, 0, 0, 0, 0, 0, 0, 0, x};
  std::memcpy(out, &spread, sizeof spread);
}

// A byte ends at most `Most` numbers.
template <std::size_t Most, std::unsigned_integral State>
class TableOfNumbers final : public ByteTable {
 public:
  explicit TableOfNumbers(const Tape& tape)
      : column_(column_length<State>(tape.machine().state_count())),
        entries_(std::size_t{tape.machine().state_count()} * 256),
        next_(column_ * 256, dead),
        counts_(next_.size()) {
    for_each_byte_step(tape, [&](const ByteStep& step) { add(tape.machine(), step); });
  }

  std::size_t run(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const override {
    if (output.size() % 8 != 0) return 0;
    const std::size_t taken =
        run_in_chunks(input, number_table_chunk, [&](std::span<const std::uint8_t> chunk) {
          return with_best_instructions([&] { return run_chunk(cursor, chunk, output); });
        });
    note_work(Most == 4 ? loop_of_four : loop_of_eight, taken);
    return taken;
  }

 private:
  static constexpr State dead = std::numeric_limits<State>::max();
  static constexpr auto loop_of_four =
      sizeof(State) == 1 ? TunedLoop::four_numbers : TunedLoop::four_numbers_many_states;
  static constexpr auto loop_of_eight =
      sizeof(State) == 1 ? TunedLoop::eight_numbers : TunedLoop::eight_numbers_many_states;

  struct Entry {
    std::uint64_t addend = 0;                // to the number that is under way
    std::uint32_t rest = 0;                  // the sum after the last number that ends
    std::array<std::uint8_t, Most> ended{};  // the numbers that end, with 0 for the first
  };

  // Leaves the next state dead if the numbers do not fit an entry.
  void add(const Transducer& machine, const ByteStep& step) {
    std::array<std::uint64_t, Most + 1> sums{};
    std::size_t count = 0;
    for (const EdgeId edge : step.path) {
      if (__builtin_add_overflow(sums[count], machine.addend(edge), &sums[count])) return;
      count += machine.output(edge).size();
    }
    const std::uint64_t rest = count == 0 ? 0 : sums[count];
    if (rest > UINT32_MAX) return;
    Entry& entry = entries_[step.index] = {sums[0], static_cast<std::uint32_t>(rest)};
    for (std::size_t at = 1; at < count; ++at) {
      if (sums[at] > UINT8_MAX) return;
      entry.ended[at] = static_cast<std::uint8_t>(sums[at]);
    }
    next_[column_index(step.index, column_)] = static_cast<State>(step.target);
    counts_[column_index(step.index, column_)] = static_cast<std::uint8_t>(count);
  }

  // Stores all the numbers that a byte could end, and moves on by those that it does. Only the
  // small table of next states lies on the chain from one byte to the next.
  std::size_t run_chunk(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const {
    const Entry* const entries = entries_.data();
    const State* const next = next_.data();
    const std::uint8_t* const counts = counts_.data();
    const std::size_t column = column_;
    std::uint8_t* const start = output.room((input.size() + 1) * Most * 8);
    std::uint8_t* out = start;
    std::size_t state = index_of(cursor.state);
    std::uint64_t sum = cursor.sum;
    std::size_t taken = 0;
    for (; taken < input.size(); ++taken) {
      const std::size_t byte = input[taken];
      const Entry& entry = entries[state * 256 + byte];
      const auto target = opaque<std::size_t>(opaque(next + byte * column)[state]);
      const std::size_t count = opaque(counts + byte * column)[state];
      std::uint64_t first = 0;
      if (target == dead || __builtin_add_overflow(sum, entry.addend, &first)) [[unlikely]]
        break;
      state = target;

      sum = (first & (count == 0 ? UINT64_MAX : 0)) | entry.rest;
      for (std::size_t at = 0; at < Most; at += 4) store_four(out + 8 * at, &entry.ended[at]);
      store_big_endian(out, first);
      out += count * 8;
    }
    cursor.state = state_at(state);
    cursor.sum = sum;
    output.resize(output.size() + static_cast<std::size_t>(out - start) * 8);
    return taken;
  }

  std::size_t column_;
  TableVector<Entry> entries_;
  TableVector<State> next_;           // both in columns
  TableVector<std::uint8_t> counts_;  // of the numbers that end
};

template <class State>
std::unique_ptr<ByteTable> narrowest_table_of_numbers(const Tape& tape, std::size_t most) {
  if (most <= 4) return std::make_unique<TableOfNumbers<4, State>>(tape);
  return std::make_unique<TableOfNumbers<8, State>>(tape);
}

}  // namespace

std::unique_ptr<ByteTable> lower_to_numbers(const Tape& tape, const Limits& limits) {
  constexpr std::size_t largest_entry = 28;  // with its next state and its count
  if (!tape.ports().output.is_sums() || !fits_table(tape, largest_entry, limits)) return nullptr;
  const std::size_t most = most_output_of_a_byte(tape);
  if (most > 8) return nullptr;
  return tape.machine().state_count() <= UINT8_MAX ? narrowest_table_of_numbers<std::uint8_t>(tape, most)
                                                   : narrowest_table_of_numbers<std::uint16_t>(tape, most);
}

}  // namespace codomata
