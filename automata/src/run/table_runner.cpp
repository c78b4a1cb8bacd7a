#include <algorithm>

#include "table.hpp"
#include "walk.hpp"

namespace codomata {
namespace {

class TableStage {
 public:
  TableStage(Walk walk, std::shared_ptr<const ByteTable> table)
      : walk_(std::move(walk)), table_(std::move(table)) {}

  void feed(BitSpan input, BitWriter& output) {
    const unsigned width = walk_.tape().ports().input.width();
    if (input.offset() % width != 0) return walk_.feed(input, output);
    const std::size_t lead = std::min<std::size_t>((8 - input.offset()) % 8, input.size());
    if (lead > 0) walk_.feed(input.first(lead), output);
    for (input = input.after(lead); input.size() >= 8;) {
      Cursor cursor{walk_.state(), walk_.tape().sum(), caution_};
      const std::size_t taken = table_->run(cursor, input.bytes().first(input.size() / 8), output);
      walk_.jump(cursor.state, cursor.sum, taken * 8 / width);
      caution_ = cursor.caution;
      input = input.after(taken * 8);
      if (input.size() < 8) break;
      walk_.feed(input.first(8), output);
      input = input.after(8);
    }
    if (!input.empty()) walk_.feed(input, output);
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
  Walk walk_;
  std::shared_ptr<const ByteTable> table_;
  unsigned caution_ = 0;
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
