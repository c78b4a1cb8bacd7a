// The three passes of the bimachine over one chunk.
//
// In both directions each look-up waits on the one before, so a chunk is cut into lanes that are stepped in
// turn. A lane starts from a guess. Then it is redone from its true start, up to where it fell into step.
#pragma once

#include <algorithm>

#include <codomata/core/detail/dispatch.hpp>

#include "bimachine.hpp"

namespace codomata {

// Stores four bytes as big-endian numbers of 64 bits. With AVX2 that is one shuffle and one store.
inline void store_four(std::uint8_t* out, const std::uint8_t* bytes) {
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

class ChunkPath {
  using Table = BimachineTable;
  using Step = Table::Step;

 public:
  // Reads forwards, up to a byte that has no step.
  ChunkPath(const Table& table, std::uint32_t set, std::span<const std::uint8_t> input)
      : table_(table), first_row_(set * 256), input_(input) {
    read_forwards();
  }

  [[nodiscard]] std::size_t size() const { return input_.size(); }
  [[nodiscard]] std::uint32_t last_set() const { return row_before(size()) / 256; }

  // Traces `members` of the last set back until one is left, and cuts the chunk there. Otherwise it stays
  // whole.
  void narrow(std::vector<std::uint16_t>& members) {
    std::size_t at = size();
    for (; at > 0 && members.size() > 1; --at) {
      for (std::uint16_t& member : members) member = source(at - 1, member);
      std::erase(members, Table::no_path);
      members.erase(std::unique(members.begin(), members.end()), members.end());
    }
    if (members.size() == 1) input_ = input_.first(at);
  }

  // Picks the path into that member of the last set. Returns its member of the first, if there is such a
  // path.
  std::optional<std::uint16_t> trace_back(std::uint16_t last) {
    if (table_.left().largest_set() == 1) return 0;
    std::array<std::uint16_t, Bimachine::chunk_bytes + 1> members;  // before each byte
    if (is_in_lanes_) speculate_backwards(members.data(), all_lanes);
    members[size()] = last;
    for (std::size_t at = size(); at-- > 0;) {
      const std::uint16_t member = source(at, members[at + 1]);
      const bool is_in_step = is_in_lanes_ && member == members[at];
      members[at] = member;
      if (is_in_step) at -= at % lane_bytes;
    }
    const bool is_path = with_best_instructions([&members, steps = steps_.data(), count = size()] {
      unsigned all = 0;
      for (std::size_t at = 0; at < count; ++at) {
        all |= members[at];
        steps[at] += Step{members[at + 1]} << 32;  // from its first origin to that of the path
      }
      return all < Table::no_path;
    });
    note_work(TunedLoop::traces_back, size());
    return is_path ? std::optional(members[0]) : std::nullopt;
  }

  void write(Tape& tape, std::uint64_t position, BitWriter& output) const {
    const unsigned letters_in_byte = 8 / tape.ports().input.width();
    for (std::size_t at = 0;; ++at) {
      at = with_best_instructions([&] {
        if (table_.words() != nullptr) return write_words(at, output);
        if (output.size() % 8 != 0) return at;
        return table_.most_numbers() <= 4 ? write_numbers<4>(at, tape, output)
                                          : write_numbers<8>(at, tape, output);
      });
      if (at == size()) return;
      table_.replay(row_before(at) + input_[at], Table::origin_of(steps_[at]), tape,
                    position + at * letters_in_byte, output);
    }
  }

 private:
  // Each lane takes a register. Their length has many divisors, so that they start in phase in most periodic
  // machines.
  static constexpr std::size_t lanes = 8;
  static constexpr std::size_t lane_bytes = Bimachine::chunk_bytes / lanes;
  static constexpr auto all_lanes = std::make_index_sequence<lanes>();

  [[nodiscard]] std::uint32_t row_before(std::size_t at) const {
    return at == 0 ? first_row_ : Table::row_of(steps_[at - 1]);
  }

  // A step that is not filled in leads to the first set, so a lane that has gone astray guesses again.
  template <std::size_t... Lane>
  void speculate_forwards(std::index_sequence<Lane...> /*all*/) {
    const Step* const table = table_.steps();
    const std::uint8_t* const input = input_.data();
    Step* const steps = steps_.data();
    std::array<Step, lanes> last{(static_cast<void>(Lane), first_row_)...};
    for (std::size_t at = 0; at < lane_bytes; ++at) {
      ((steps[Lane * lane_bytes + at] = last[Lane] =
            Table::load(table + (Table::row_of(last[Lane]) + input[Lane * lane_bytes + at]))),
       ...);
    }
  }

  // Takes true steps from `at` on, until one leads where the guess did, or to `end`. Returns the next place.
  std::size_t redo_forwards(std::size_t at, std::size_t end, bool has_guesses) {
    for (std::uint32_t row = row_before(at); at < end;) {
      const Step step = table_.step(row + input_[at]);
      if (step == 0) {
        input_ = input_.first(at);
        return end;
      }
      row = Table::row_of(step);
      const bool is_in_step = has_guesses && row == Table::row_of(steps_[at]);
      steps_[at++] = step;
      if (is_in_step) break;
    }
    return at;
  }

  // Cuts the input before a byte that has no step.
  void read_forwards() {
    if (size() < Bimachine::chunk_bytes) return static_cast<void>(redo_forwards(0, size(), false));
    speculate_forwards(all_lanes);
    note_work(TunedLoop::lanes_of_sets, size());
    for (std::size_t end = lane_bytes; end <= size(); end += lane_bytes) {
      const Step* const last = steps_.data() + end;
      std::size_t at = redo_forwards(end - lane_bytes, end, true);
      // Counting is vectorized, and finding is not.
      if (with_best_instructions([&] { return std::count(last - (end - at), last, Step{0}); }) == 0) continue;
      while (at < end) at = steps_[at] == 0 ? redo_forwards(at, end, true) : at + 1;
    }
    is_in_lanes_ = size() == Bimachine::chunk_bytes;
  }

  [[nodiscard]] std::uint16_t source(std::size_t at, std::size_t member) const {
    return table_.sources()[Table::origin_of(steps_[at]) + member % Table::no_path];
  }

  template <std::size_t... Lane>
  void speculate_backwards(std::uint16_t* members, std::index_sequence<Lane...> /*all*/) const {
    std::array<std::uint16_t, lanes> later{};
    for (std::size_t at = lane_bytes; at-- > 0;)
      ((members[Lane * lane_bytes + at] = later[Lane] = source(Lane * lane_bytes + at, later[Lane])), ...);
  }

  // Both stop before an output that does not fit the table, and return its place.
  std::size_t write_words(std::size_t at, BitWriter& output) const {
    const auto word = [words = table_.words(), steps = steps_.data()](std::size_t place) {
      return words[Table::origin_of(steps[place])];
    };
    const std::size_t end = size();
    BitPacker packer(output, end - at);
    while (at < end) {
      while (at + 2 <= end && packer.put(word(at), word(at + 1))) at += 2;
      if (at == end || !packer.put(word(at))) break;
      ++at;
    }
    packer.close(output);
    note_work(TunedLoop::words_of_bytes, end);
    return at;
  }

  // It stores all the numbers that a byte could end, and moves on by those that it does.
  template <std::size_t Most>
  std::size_t write_numbers(std::size_t at, Tape& tape, BitWriter& output) const {
    const Table::Numbers* const all = table_.numbers();
    const Step* const steps = steps_.data();
    const std::size_t end = size();
    std::uint8_t* const start = output.room((end - at + 1) * Most * 8);
    std::uint8_t* out = start;
    std::uint64_t sum = tape.sum();
    for (; at < end; ++at) {
      const Table::Numbers& numbers = all[Table::origin_of(steps[at])];
      const std::size_t count = numbers.ended[0];
      std::uint64_t first = 0;
      if (count > Most || __builtin_add_overflow(sum, numbers.addend, &first)) [[unlikely]]
        break;
      sum = (first & (count == 0 ? UINT64_MAX : 0)) | numbers.rest;
      for (std::size_t place = 0; place < Most; place += 4)
        store_four(out + 8 * place, &numbers.ended[place]);
      store_big_endian(out, first);
      out += count * 8;
    }
    tape.set_sum(sum);
    output.resize(output.size() + static_cast<std::size_t>(out - start) * 8);
    note_work(Most == 4 ? TunedLoop::four_numbers : TunedLoop::eight_numbers, end);
    return at;
  }

  const Table& table_;
  std::uint32_t first_row_;
  std::span<const std::uint8_t> input_;
  bool is_in_lanes_ = false;
  std::array<Step, Bimachine::chunk_bytes> steps_;
};

}  // namespace codomata
