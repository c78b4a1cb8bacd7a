#include <algorithm>
#include <atomic>
#include <mutex>

#include "run/walk.hpp"
#include "table.hpp"
#include "table_of_fields.hpp"
#include "table_of_words.hpp"

namespace codomata {
namespace {

// What all copies of a runner share. Where a table of words can stand in, the byte table waits until they
// have read enough to repay it.
class RunnerTables {
 public:
  RunnerTables(const Tape& tape, const Limits& limits)
      : fields(TableOfFields::of(tape)),
        words(TableOfWords::of(tape)),
        limits_(limits),
        break_even_(words ? tape.machine().state_count() * bytes_for_a_state : 0) {
    static_cast<void>(byte_table(tape, 0));
  }

  // For a call that reads `bytes` more. Null while it waits, or if the machine has none.
  [[nodiscard]] const ByteTable* byte_table(const Tape& tape, std::size_t bytes) const {
    if (is_lowered_.load(std::memory_order_acquire)) return byte_table_.get();
    served_ += bytes + bytes_for_a_call;
    if (served_ < break_even_) return nullptr;
    std::call_once(lowering_, [&] {
      for (const auto lower : {lower_to_bytes, lower_to_bits, lower_to_numbers}) {
        if (!byte_table_) byte_table_ = lower(tape, limits_);
      }
      is_lowered_.store(true, std::memory_order_release);
    });
    return byte_table_.get();
  }

  std::unique_ptr<const TableOfFields> fields;
  std::optional<TableOfWords> words;

 private:
  // The table of words reads so many bytes in the time that it takes to build a row, or to walk a call's end.
  static constexpr std::uint64_t bytes_for_a_state = 1024;
  static constexpr std::uint64_t bytes_for_a_call = 256;

  Limits limits_;
  std::uint64_t break_even_;
  mutable std::atomic<std::uint64_t> served_ = 0;
  mutable std::once_flag lowering_;
  mutable std::atomic<bool> is_lowered_ = false;
  mutable std::unique_ptr<const ByteTable> byte_table_;
};

class TableStage {
 public:
  TableStage(Walk walk, std::shared_ptr<const RunnerTables> tables)
      : walk_(std::move(walk)), tables_(std::move(tables)) {}

  // Where the table of fields gives up, the byte table takes a detour before it may try again.
  void feed(BitSpan input, BitWriter& output) {
    constexpr std::size_t detour_bits = 1 << 17;
    table_ = tables_->byte_table(walk_.tape(), input.size() / 8);
    if (table_ == nullptr) return feed_short(input, output);
    while (tables_->fields && input.size() >= detour_ + TableOfFields::least_input &&
           output.size() % 8 == 0) {
      feed_bytes(input.first(detour_), output);
      input = feed_words(input.after(detour_), output);
      detour_ = input.size() >= TableOfFields::least_input ? detour_bits : 0;
    }
    detour_ -= std::min(detour_, input.size());
    feed_bytes(input, output);
  }

  void finish(BitWriter& output) { walk_.finish(output); }

  bool try_whole(BitSpan message, BitWriter& output) const {
    if (message.offset() != 0 || message.size() % 8 != 0) return false;
    const ByteTable* const table = tables_->byte_table(walk_.tape(), 0);
    if (table == nullptr) return false;
    const Transducer& machine = walk_.tape().machine();
    const std::size_t size = output.size();
    Cursor cursor{walk_.state(), walk_.tape().sum()};
    const bool is_taken = table->run(cursor, message.bytes(), output) * 8 == message.size();
    if (is_taken && machine.is_final(cursor.state) && machine.final_output(cursor.state).empty()) return true;
    output.resize(size);
    return false;
  }

 private:
  // The walk takes one letter of each word that the table of words lacks, and goes on to the next.
  void feed_short(BitSpan input, BitWriter& output) {
    const unsigned width = walk_.tape().ports().input.width();
    while (input.size() >= 64 && output.size() % 8 == 0) {
      if (walk_.tape().machine().is_initial(walk_.state())) {
        const std::size_t taken = tables_->words->run(input, output);
        walk_.jump(walk_.state(), 0, taken / width);
        input = input.after(taken);
      }
      walk_.feed(input.first(width), output);
      input = input.after(width);
    }
    walk_.feed(input, output);
  }

  void feed_bytes(BitSpan input, BitWriter& output) {
    const unsigned width = walk_.tape().ports().input.width();
    if (input.offset() % width != 0) return walk_.feed(input, output);
    const std::size_t lead = std::min<std::size_t>((8 - input.offset()) % 8, input.size());
    if (lead > 0) walk_.feed(input.first(lead), output);
    for (input = input.after(lead); input.size() >= 8;) {
      Cursor cursor{walk_.state(), walk_.tape().sum(), back_off_};
      const std::size_t taken = table_->run(cursor, input.bytes().first(input.size() / 8), output);
      walk_.jump(cursor.state, cursor.sum, taken * 8 / width);
      back_off_ = cursor.back_off;
      input = input.after(taken * 8);
      if (input.size() < 8) break;
      walk_.feed(input.first(8), output);
      input = input.after(8);
    }
    if (!input.empty()) walk_.feed(input, output);
  }

  // Walks to the start of a word, if that is near, and runs the table of fields. Returns the rest.
  BitSpan feed_words(BitSpan input, BitWriter& output) {
    constexpr unsigned longest_walk = 64;
    for (unsigned bit = 0; bit < longest_walk; ++bit, input = input.after(1)) {
      if (walk_.tape().machine().is_initial(walk_.state()) && walk_.tape().sum() == 0) {
        const std::size_t taken = tables_->fields->run(input, mean_length_, output);
        walk_.jump(walk_.state(), 0, taken);
        return input.after(taken);
      }
      walk_.feed(input.first(1), output);
    }
    return input;
  }

  Walk walk_;
  std::shared_ptr<const RunnerTables> tables_;
  const ByteTable* table_ = nullptr;
  std::size_t detour_ = 0;
  unsigned mean_length_ = 0;
  unsigned back_off_ = 0;
};

}  // namespace

Transcoder table_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  Walk walk(machine, ports, limits);
  auto tables = std::make_shared<const RunnerTables>(walk.tape(), limits);
  if (!tables->words && tables->byte_table(walk.tape(), 0) == nullptr) return walk;
  return TableStage(std::move(walk), std::move(tables));
}

Transcoder runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return machine.is_deterministic() && !machine.initial_states().empty()
             ? table_runner(machine, ports, limits)
             : covering_runner(machine, ports, limits);
}

}  // namespace codomata
