#include "padding.hpp"

#include <numeric>

#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/core/detail/first_error.hpp>
#include <codomata/core/detail/strings.hpp>

namespace codomata {
namespace {

bool needs_end_mark(std::size_t block_bits) { return block_bits > 8; }

// What follows a message of `bits` that are whole bytes.
Word padding_after(std::uint64_t bits, std::size_t block_bits) {
  Word padding = needs_end_mark(block_bits) ? Word{1} : Word();
  while ((bits + padding.size()) % block_bits != 0) padding.push_back(0);
  return padding;
}

struct PaddingStage {
  void feed(BitSpan input, BitWriter& output) {
    bits += input.size();
    encoder.feed(input, output);
  }

  void finish(BitWriter& output) {
    if (!is_bytes && bits % block_bits != 0) {
      throw DataError(
          fmt::format("the message has {}, and the encoder reads blocks of {}; fill the last block, or "
                      "use `symbols=bytes`",
                      counted(bits, "bit"), block_bits));
    }
    const Word padding = is_bytes ? padding_after(bits, block_bits) : Word();
    encoder.feed(Packing::of_letters(Alphabet::binary()).pack(padding).bits(), output);
    encoder.finish(output);
  }

  Transcoder encoder;
  std::size_t block_bits;
  bool is_bytes;
  std::uint64_t bits = 0;
};

class UnpaddingStage {
 public:
  UnpaddingStage(Transcoder decoder, std::size_t block_bits, const Packing& channel)
      : decoder_(std::move(decoder)),
        block_bits_(block_bits),
        letter_width_(channel.width()),
        unit_(channel.unit()) {}

  void feed(BitSpan input, BitWriter& output) {
    letters_ += input.size() / letter_width_;
    relay(output, [&] { decoder_.feed(input, output); });
  }

  void finish(BitWriter& output) {
    relay(output, [&] { decoder_.finish(output); });
    const BitSpan rest = held_.bits();
    std::size_t ones_end = rest.size();
    while (ones_end > 0 && rest.field(ones_end - 1, 1) == 0) --ones_end;
    if (!needs_end_mark(block_bits_)) {
      if (rest.size() >= block_bits_) refuse("the stream ends inside a byte");
      is_padding_wrong_ = ones_end > 0;
      return;
    }
    if (rest.empty()) refuse("the stream ends before its last block");
    is_padding_wrong_ = ones_end % 8 != 1 || rest.size() - ones_end >= block_bits_;
    output.write(rest.first((is_padding_wrong_ ? rest.size() : ones_end) / 8 * 8));
  }

  [[nodiscard]] Damage damage() const {
    return decoder_.damage().count == 0 && is_padding_wrong_ ? Damage{1, letters_} : decoder_.damage();
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw first_error(unit_, decoder_.damage(), DataError(unit_, letters_, cause));
  }

  // `step` decodes into `output`. This takes back all but the bytes that cannot be padding, even after a
  // fault.
  void relay(BitWriter& output, const std::invocable auto& step) {
    const std::size_t start = output.size();
    const auto hold = [&](std::size_t kept_bits) {
      const std::size_t size = output.size() - start;
      held_ = split_off(output, start + (size - std::min(size, kept_bits)) / 8 * 8);
    };
    output.write(held_.bits());
    try {
      step();
    } catch (const DataError&) {
      hold(0);
      throw;
    }
    hold(needs_end_mark(block_bits_) ? block_bits_ : 0);
  }

  Transcoder decoder_;
  std::size_t block_bits_;
  unsigned letter_width_;
  std::string_view unit_;
  BitWriter held_;
  std::uint64_t letters_ = 0;
  bool is_padding_wrong_ = false;
};

}  // namespace

BitWriter split_off(BitWriter& bits, std::size_t size) {
  BitWriter rest;
  rest.write(bits.bits().after(size));
  bits.resize(size);
  return rest;
}

Transcoder with_block_padding(Transcoder encoder, std::size_t block_bits, SymbolForm form) {
  return PaddingStage{std::move(encoder), block_bits, form == SymbolForm::bytes};
}

Transducer padding_machine(std::size_t block_bits) {
  const std::size_t period = std::lcm(block_bits, 8);
  TransducerBuilder builder(Alphabet::binary(), Alphabet::binary());
  builder.set_initial(builder.add_states(period));
  for (std::size_t bits = 0; bits < period; ++bits) {
    for (const Letter bit : {0U, 1U})
      builder.add_edge(state_at(bits), state_at((bits + 1) % period), bit, bit);
    if (bits % 8 == 0) builder.set_final(state_at(bits), padding_after(bits, block_bits));
  }
  return std::move(builder).build();
}

Transcoder without_block_padding(Transcoder decoder, std::size_t block_bits, const Packing& channel,
                                 SymbolForm form) {
  if (form != SymbolForm::bytes) return decoder;
  return UnpaddingStage(std::move(decoder), block_bits, channel);
}

}  // namespace codomata
