// The table for a machine that adds up numbers, such as the decoder of an integer code.
#include <algorithm>
#include <array>

#include <codomata/core/dispatch.hpp>

#include "table.hpp"

namespace codomata {
namespace {

// Room for output is made for this many bytes at a time.
constexpr std::size_t number_table_stretch = 2 << 10;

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
template <std::size_t Most>
class TableOfNumbers final : public ByteTable {
 public:
  explicit TableOfNumbers(const Tape& tape)
      : entries_(std::size_t{tape.machine().state_count()} * 256), next_(entries_.size(), dead) {
    for_each_byte_step(tape, [&](const ByteStep& step) {
      if (const auto entry = entry_for(tape.machine(), step.path)) {
        entries_[step.index] = *entry;
        next_[step.index] = static_cast<std::uint16_t>(step.target);
      }
    });
  }

  std::size_t run(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const override {
    if (output.size() % 8 != 0) return 0;
    std::size_t taken = 0;
    while (taken < input.size()) {
      const auto stretch = input.subspan(taken, std::min(input.size() - taken, number_table_stretch));
      const std::size_t count = with_best_instructions([&] { return run_stretch(cursor, stretch, output); });
      taken += count;
      if (count < stretch.size()) break;
    }
    return taken;
  }

 private:
  static constexpr std::uint16_t dead = UINT16_MAX;

  struct Entry {
    std::uint64_t addend = 0;                // to the number that is under way
    std::uint8_t count = 0;                  // of the numbers that end
    std::uint8_t rest = 0;                   // the sum after the last of them
    std::array<std::uint8_t, Most> later{};  // the numbers that end, apart from the first
  };

  static std::optional<Entry> entry_for(const Transducer& machine, std::span<const EdgeId> path) {
    std::array<std::uint64_t, Most + 1> sums{};
    Entry entry;
    for (const EdgeId edge : path) {
      if (__builtin_add_overflow(sums[entry.count], machine.addend(edge), &sums[entry.count]))
        return std::nullopt;
      entry.count += static_cast<std::uint8_t>(machine.output(edge).size());
    }
    if (std::any_of(sums.begin() + 1, sums.end(), [](std::uint64_t sum) { return sum > UINT8_MAX; }))
      return std::nullopt;
    entry.addend = sums[0];
    entry.rest = entry.count == 0 ? 0 : static_cast<std::uint8_t>(sums[entry.count]);
    std::copy(sums.begin() + 1, sums.end() - 1, entry.later.begin() + 1);
    return entry;
  }

  // Stores all the numbers that a byte could end, and moves on by those that it does. Only the
  // small table of next states lies on the chain from one byte to the next.
  std::size_t run_stretch(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const {
    const Entry* const entries = entries_.data();
    const std::uint16_t* const next = next_.data();
    std::uint8_t* const start = output.room((input.size() + 1) * Most * 8);
    std::uint8_t* out = start;
    std::size_t state = index_of(cursor.state);
    std::uint64_t sum = cursor.sum;
    std::size_t taken = 0;
    for (; taken < input.size(); ++taken) {
      const std::size_t index = state * 256 + input[taken];
      const Entry& entry = entries[index];
      std::uint64_t first = 0;
      if (next[index] == dead || __builtin_add_overflow(sum, entry.addend, &first)) [[unlikely]]
        break;
      state = next[index];
      const std::size_t count = entry.count;
      sum = (first & (count == 0 ? UINT64_MAX : 0)) | entry.rest;
      for (std::size_t at = 0; at < Most; at += 4) store_four(out + 8 * at, &entry.later[at]);
      store_big_endian(out, first);
      out += count * 8;
    }
    cursor.state = state_at(state);
    cursor.sum = sum;
    output.resize(output.size() + static_cast<std::size_t>(out - start) * 8);
    return taken;
  }

  std::vector<Entry> entries_;
  std::vector<std::uint16_t> next_;
};

}  // namespace

std::unique_ptr<ByteTable> lower_to_numbers(const Tape& tape, const Limits& limits) {
  if (!tape.ports().output.is_sums() || !fits_table(tape, 26, limits)) return nullptr;
  const std::size_t most = most_output_of_a_byte(tape);
  if (most <= 4) return std::make_unique<TableOfNumbers<4>>(tape);
  if (most <= 8) return std::make_unique<TableOfNumbers<8>>(tape);
  return nullptr;
}

}  // namespace codomata
