#include <algorithm>

#include "run/walk.hpp"
#include "table.hpp"
#include "table_of_fields.hpp"

namespace codomata {
namespace {

class TableStage {
 public:
  TableStage(Walk walk, std::shared_ptr<const ByteTable> table)
      : walk_(std::move(walk)), table_(std::move(table)), fields_(TableOfFields::of(walk_.tape())) {}

  // Where the table of fields gives up, the byte table takes a detour before it may try again.
  void feed(BitSpan input, BitWriter& output) {
    constexpr std::size_t detour_bits = 1 << 17;
    while (fields_ && input.size() >= detour_ + TableOfFields::least_input && output.size() % 8 == 0) {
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
    const Transducer& machine = walk_.tape().machine();
    const std::size_t size = output.size();
    Cursor cursor{walk_.state(), walk_.tape().sum()};
    const bool is_taken = table_->run(cursor, message.bytes(), output) * 8 == message.size();
    if (is_taken && machine.is_final(cursor.state) && machine.final_output(cursor.state).empty()) return true;
    output.resize(size);
    return false;
  }

 private:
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
        const std::size_t taken = fields_->run(input, mean_length_, output);
        walk_.jump(walk_.state(), 0, taken);
        return input.after(taken);
      }
      walk_.feed(input.first(1), output);
    }
    return input;
  }

  Walk walk_;
  std::shared_ptr<const ByteTable> table_;
  std::shared_ptr<const TableOfFields> fields_;
  std::size_t detour_ = 0;
  unsigned mean_length_ = 0;
  unsigned back_off_ = 0;
};

}  // namespace

Transcoder table_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  Walk walk(machine, ports, limits);
  for (const auto lower : {lower_to_bytes, lower_to_bits, lower_to_numbers}) {
    if (auto table = lower(walk.tape(), limits)) return TableStage(std::move(walk), std::move(table));
  }
  return walk;
}

Transcoder runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return machine.is_deterministic() && !machine.initial_states().empty()
             ? table_runner(machine, ports, limits)
             : covering_runner(machine, ports, limits);
}

}  // namespace codomata
