#include <algorithm>

#include "letter_runners.hpp"
#include "tables/bimachine.hpp"
#include "tables/small_machine.hpp"
#include "tables/table.hpp"
#include "tables/table_of_fields.hpp"
#include "tables/table_of_words.hpp"
#include "walk.hpp"

namespace codomata {
namespace {

// What all copies of a runner share. Where a table of words can stand in, the byte table waits.
class RunnerTables {
 public:
  RunnerTables(const Tape& tape, const Limits& limits)
      : small(tape.machine().state_count() > 1 ? SmallMachine::of(tape) : std::nullopt),
        fields(TableOfFields::of(tape)),
        words(TableOfWords::of(tape)),
        bimachine(tape, limits),
        limits_(limits),
        byte_table_(words ? tape.machine().state_count() * bytes_for_a_state : 0) {}

  // For a call that reads `bytes` more. Null while it waits, or if the machine has none.
  [[nodiscard]] const ByteTable* byte_table(const Tape& tape, std::size_t bytes) const {
    return byte_table_.get(bytes, [&]() -> std::unique_ptr<ByteTable> {
      if (small) return nullptr;
      auto table = lower_to_bytes(tape, limits_);
      return table ? std::move(table) : lower_to_codewords(tape, limits_);
    });
  }

  std::optional<SmallMachine> small;
  std::unique_ptr<const TableOfFields> fields;
  std::optional<TableOfWords> words;
  Bimachine bimachine;

 private:
  // The table of words reads so many bytes in the time that it takes to build a row.
  static constexpr std::uint64_t bytes_for_a_state = 1024;

  Limits limits_;
  WhenRepaid<ByteTable> byte_table_;
};

// A table takes what it can, and the walk what it leaves.
class TableStage {
 public:
  TableStage(Walk walk, const Limits& limits)
      : walk_(std::move(walk)), tables_(std::make_shared<const RunnerTables>(walk_.tape(), limits)) {}

  // Where the table of fields gives up, the bytes take a detour before it may try again.
  void feed(BitSpan input, BitWriter& output) {
    constexpr std::size_t detour_bits = 1 << 17;
    table_ = tables_->byte_table(walk_.tape(), input.size() / 8);
    if (tables_->small || (table_ == nullptr && tables_->words)) input = feed_blocks(input, output);
    if (input.empty() && (tables_->small || tables_->words)) return;
    while (tables_->fields && input.size() >= detour_ + TableOfFields::least_input &&
           output.size() % 8 == 0) {
      feed_bytes(input.first(detour_), output);
      input = feed_fields(input.after(detour_), output);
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
    Cursor cursor{walk_.state()};
    const bool is_taken = table->run(cursor, message.bytes(), output) * 8 == message.size();
    if (is_taken && machine.is_final(cursor.state) && machine.final_output(cursor.state).empty()) return true;
    output.resize(size);
    return false;
  }

 private:
  [[nodiscard]] unsigned width() const { return walk_.tape().ports().input.width(); }
  [[nodiscard]] bool is_at_root() const { return walk_.tape().machine().is_initial(walk_.state()); }

  // These two tables start at any bit, but only in some states. The walk goes on to the next of those. A word
  // that is walked counts as a call towards the byte table, and once that is built, this returns the rest.
  BitSpan feed_blocks(BitSpan input, BitWriter& output) {
    while (table_ == nullptr && input.size() >= 64 + width()) {
      StateId state = walk_.state();
      std::size_t taken = 0;
      if (tables_->small) {
        taken = tables_->small->run(state, input, output);
      } else if (is_at_root() && output.size() % 8 == 0) {
        taken = tables_->words->run(input, output);
        table_ = tables_->byte_table(walk_.tape(), 0);
      }
      walk_.jump(state, taken / width());
      walk_.feed(input.after(taken).first(width()), output);
      input = input.after(taken + width());
    }
    if (table_ == nullptr) walk_.feed(std::exchange(input, {}), output);
    return input;
  }

  void feed_bytes(BitSpan input, BitWriter& output) {
    const BimachineTable* const sets =
        table_ == nullptr ? tables_->bimachine.table(walk_.tape(), input.size() / 8) : nullptr;
    if ((table_ == nullptr && sets == nullptr) || input.offset() % width() != 0)
      return walk_.feed(input, output);
    for (std::size_t walked = (8 - input.offset()) % 8; !input.empty();) {
      walked = std::min(walked, input.size());
      walk_.feed(input.first(walked), output);
      input = input.after(walked);
      const auto bytes = input.bytes().first(input.size() / 8);
      input =
          input.after(8 * (sets != nullptr ? run_bimachine(*sets, bytes, output) : run_table(bytes, output)));
      walked = sets != nullptr ? 8 * Bimachine::chunk_bytes : 8;
    }
  }

  // Both return the bytes that they took.
  std::size_t run_table(std::span<const std::uint8_t> bytes, BitWriter& output) {
    Cursor cursor{walk_.state(), back_off_};
    const std::size_t taken = table_->run(cursor, bytes, output);
    walk_.jump(cursor.state, taken * 8 / width());
    back_off_ = cursor.back_off;
    return taken;
  }

  std::size_t run_bimachine(const BimachineTable& sets, std::span<const std::uint8_t> bytes,
                            BitWriter& output) {
    const Letter state = index_of(walk_.state());
    const auto done = Bimachine::run(sets, {{&state, 1}}, bytes, walk_.tape(), walk_.position(), output);
    walk_.jump(done.state, done.bytes * 8 / width());
    return done.bytes;
  }

  // Walks to the start of a word, if that is near, and runs the table of fields. Returns the rest.
  BitSpan feed_fields(BitSpan input, BitWriter& output) {
    constexpr unsigned longest_walk = 64;
    for (unsigned bit = 0; bit < longest_walk; ++bit, input = input.after(1)) {
      if (is_at_root() && walk_.tape().sum() == 0) {
        const std::size_t taken = tables_->fields->run(input, mean_length_, output);
        walk_.jump(walk_.state(), taken);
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

Transcoder letter_table_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return TableStage(Walk(machine, ports, limits), limits);
}

}  // namespace codomata
