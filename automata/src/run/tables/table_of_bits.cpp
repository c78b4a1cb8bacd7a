// The tables for a machine that writes bits, such as an encoder.
#include <array>
#include <mutex>

#include "small_encoder.hpp"
#include "table.hpp"
#include "table_memory.hpp"

namespace codomata {
namespace {

// Room for output is made for this many bytes at a time.
constexpr std::size_t bit_table_chunk = 6 << 10;

class TableOfBits final : public ByteTable {
 public:
  explicit TableOfBits(const Tape& tape)
      : words_(std::size_t{tape.machine().state_count()} * 256), next_(words_.size()) {
    const unsigned width = tape.ports().output.width();
    for_each_byte_step(tape, [&](const ByteStep& step) {
      if (step.fields.size() * width > PackedWord::longest) return;
      std::uint64_t bits = 0;
      for (const std::uint32_t field : step.fields) bits = bits << width | field;
      words_[step.index] = {bits, step.fields.size() * width};
      next_[step.index] = static_cast<std::uint16_t>(step.target);
    });
    if (words_.size() > 256) small_ = SmallEncoder::of(words_, next_, tape.machine().initial_states()[0]);
  }

  std::size_t run(Cursor& cursor, std::span<const std::uint8_t> input, BitWriter& output) const override {
    const bool is_worth_pairs = words_.size() == 256 && input.size() >= bit_table_chunk;
    if (is_worth_pairs) std::call_once(has_pairs_, [&] { make_pairs(); });
    const std::size_t taken = small_ ? small_->run(cursor.state, input, output) : 0;
    return taken +
           run_in_chunks(input.subspan(taken), bit_table_chunk, [&](std::span<const std::uint8_t> chunk) {
             const BitPacker start(output, chunk.size());
             const std::size_t count = with_best_instructions([&] {
               BitPacker packer = start;
               const std::size_t bytes =
                   is_worth_pairs ? run_pairs(chunk, packer) : run_bytes(cursor.state, chunk, packer);
               packer.close(output);
               return bytes;
             });
             note_work(is_worth_pairs ? TunedLoop::bits_by_pairs : TunedLoop::bits_by_bytes, count);
             return count;
           });
  }

 private:
  std::size_t run_bytes(StateId& state, std::span<const std::uint8_t> input, BitPacker& packer) const {
    const PackedWord* const words = words_.data();
    const std::uint16_t* const next = next_.data();
    std::size_t row = index_of(state);
    std::size_t taken = 0;
    for (; taken < input.size(); ++taken) {
      const std::size_t index = row * 256 + input[taken];
      if (!packer.put(words[index])) break;
      row = next[index];
    }
    state = state_at(row);
    return taken;
  }

  // With one state no step waits on another, so the square of the table is worth its size.
  void make_pairs() const {
    pairs_.resize(std::size_t{1} << 16);
    for (std::size_t index = 0; index < pairs_.size(); ++index) {
      const auto bytes = std::bit_cast<std::array<std::uint8_t, 2>>(static_cast<std::uint16_t>(index));
      pairs_[index] = words_[bytes[0]].then(words_[bytes[1]]);
    }
  }

  std::size_t run_pairs(std::span<const std::uint8_t> input, BitPacker& packer) const {
    constexpr std::size_t batch = 6;
    const auto pair = [pairs = pairs_.data()](const std::uint8_t* bytes) {
      std::uint16_t index = 0;
      std::memcpy(&index, bytes, sizeof index);
      return pairs[index];
    };
    StateId state{};
    const std::uint8_t* at = input.data();
    for (const std::uint8_t* const end = at + input.size() / batch * batch; at != end; at += batch) {
      if (packer.put(pair(at), pair(at + 2), pair(at + 4))) continue;
      const std::size_t count = run_bytes(state, {at, batch}, packer);
      if (count < batch) return static_cast<std::size_t>(at - input.data()) + count;
    }
    const auto taken = static_cast<std::size_t>(at - input.data());
    return taken + run_bytes(state, input.subspan(taken), packer);
  }

  TableVector<PackedWord> words_;
  std::vector<std::uint16_t> next_;
  std::optional<SmallEncoder> small_;
  mutable std::once_flag has_pairs_;
  mutable TableVector<PackedWord> pairs_;  // made for the first long input
};

}  // namespace

std::unique_ptr<ByteTable> lower_to_bits(const Tape& tape, const Limits& limits) {
  constexpr std::size_t longest_useful_output = 1 << 12;  // beyond it, lowering costs more than walking
  if (tape.ports().output.is_sums() || !fits_table(tape, sizeof(PackedWord) + 2, limits)) return nullptr;
  if (tape.machine().state_count() > 1 && most_output_of_a_byte(tape) > longest_useful_output) return nullptr;
  return std::make_unique<TableOfBits>(tape);
}

}  // namespace codomata
