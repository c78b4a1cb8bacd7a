// The table for a machine of one state that writes bits, such as the encoder of a table.
#include <array>
#include <mutex>

#include <codomata/core/detail/dispatch.hpp>

#include "table.hpp"
#include "table_memory.hpp"

namespace codomata {
namespace {

class TableOfCodewords final : public ByteTable {
 public:
  explicit TableOfCodewords(const Tape& tape) {
    const unsigned width = tape.ports().output.width();
    for_each_byte_step(tape, [&](const ByteStep& step) {
      PackedWord& word = words_.at(step.index) = {0, 0};
      for (const std::uint32_t field : step.fields) word = word.then({field, width});
    });
  }

  std::size_t run(Cursor& /*cursor*/, std::span<const std::uint8_t> input, BitWriter& output) const override {
    const bool is_worth_pairs = input.size() >= chunk_bytes;
    if (is_worth_pairs) std::call_once(has_pairs_, [&] { make_pairs(); });
    return run_in_chunks(input, chunk_bytes, [&](std::span<const std::uint8_t> chunk) {
      const BitPacker start(output, chunk.size());
      const std::size_t count = with_best_instructions([&] {
        BitPacker packer = start;
        const std::size_t bytes = is_worth_pairs ? run_pairs(chunk, packer) : run_bytes(chunk, packer);
        packer.close(output);
        return bytes;
      });
      note_work(is_worth_pairs ? TunedLoop::codewords_by_pairs : TunedLoop::codewords_by_bytes, count);
      return count;
    });
  }

 private:
  static constexpr std::size_t chunk_bytes = 6 << 10;  // for which it makes room at a time

  std::size_t run_bytes(std::span<const std::uint8_t> input, BitPacker& packer) const {
    std::size_t taken = 0;
    while (taken < input.size() && packer.put(words_[input[taken]])) ++taken;
    return taken;
  }

  // No step waits on another, so the square of the table is worth its size.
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
    const std::uint8_t* at = input.data();
    for (const std::uint8_t* const end = at + input.size() / batch * batch; at != end; at += batch) {
      if (packer.put(pair(at), pair(at + 2), pair(at + 4))) continue;
      const std::size_t count = run_bytes({at, batch}, packer);
      if (count < batch) return static_cast<std::size_t>(at - input.data()) + count;
    }
    const auto taken = static_cast<std::size_t>(at - input.data());
    return taken + run_bytes(input.subspan(taken), packer);
  }

  std::array<PackedWord, 256> words_{};
  mutable std::once_flag has_pairs_;
  mutable TableVector<PackedWord> pairs_;  // made for the first long input
};

}  // namespace

std::unique_ptr<ByteTable> lower_to_codewords(const Tape& tape, const Limits& limits) {
  const bool suits = tape.machine().state_count() == 1 && !tape.ports().output.is_sums();
  return suits && fits_table(tape, sizeof(PackedWord), limits) ? std::make_unique<TableOfCodewords>(tape)
                                                               : nullptr;
}

}  // namespace codomata
