#include "table_of_words.hpp"

#include <codomata/core/detail/tuned_loops.hpp>

namespace codomata {

std::optional<TableOfWords> TableOfWords::of(const Tape& tape) {
  const Packing& output = tape.ports().output;
  if (tape.ports().input.width() > 8 || (output.width() != 8 && output.width() != 16) ||
      tape.machine().has_addends())
    return std::nullopt;
  const StateId root = tape.machine().initial_states()[0];
  TableOfWords table;
  std::size_t filled = 0;
  std::size_t missed = 0;
  for_each_step(tape, root, [&](const Step& step) {
    const auto length = static_cast<unsigned>(step.path.size() * tape.ports().input.width());
    if (length > width) return Onward::turn_back;
    const bool fits = step.fields.size() * output.width() <= 16;
    if (fits && step.target != root && length + tape.ports().input.width() <= width) return Onward::extend;
    const std::size_t windows = std::size_t{1} << (width - length);
    (fits && step.target == root ? filled : missed) += windows;
    if (!fits || step.target != root) return Onward::turn_back;
    Entry entry{.length = static_cast<std::uint8_t>(length)};
    for (const std::uint32_t field : step.fields) {
      if (output.width() == 16) entry.bytes[entry.count++] = static_cast<std::uint8_t>(field >> 8);
      entry.bytes[entry.count++] = static_cast<std::uint8_t>(field);
    }
    std::fill_n(&table.entries_[step.bits * windows], windows, entry);
    return Onward::turn_back;
  });
  if (filled <= 16 * missed) return std::nullopt;
  table.join_pairs();
  return table;
}

void TableOfWords::join_pairs() {
  const std::vector<Entry> singles = entries_;
  for (std::size_t window = 0; window < singles.size(); ++window) {
    const Entry first = singles[window];
    const Entry second = singles[(window << first.length) % (1 << width)];
    const auto length = static_cast<std::uint8_t>(first.length + second.length);
    if (first.count == 1 && second.count == 1 && length <= width)
      entries_[window] = {{first.bytes[0], second.bytes[0]}, 2, length};
  }
}

// An entry without a word changes nothing, so one test serves all the look-ups in a window.
std::size_t TableOfWords::run(BitSpan input, BitWriter& output) const {
  constexpr unsigned steps = detail::window_bits / width;
  constexpr std::size_t chunk_windows = 512;
  const Entry* const entries = entries_.data();
  std::size_t taken = 0;
  for (bool has_word = true; has_word && taken + 64 <= input.size();) {
    std::uint8_t* const start = output.room(chunk_windows * steps * 2);
    std::uint8_t* out = start;
    for (std::size_t left = chunk_windows; has_word && left > 0 && taken + 64 <= input.size(); --left) {
      std::uint64_t window = input.field(taken, detail::window_bits) << (64 - detail::window_bits);
      for (unsigned step = 0; step < steps; ++step) {
        const Entry& entry = entries[window >> (64 - width)];
        const unsigned length = entry.length;
        const unsigned count = entry.count;
        std::memcpy(out, entry.bytes.data(), 2);
        out += count;
        window <<= length;
        taken += length;
        has_word = length != 0;
      }
    }
    output.resize(output.size() + static_cast<std::size_t>(out - start) * 8);
  }
  note_work(TunedLoop::short_words, taken);
  return taken;
}

}  // namespace codomata
