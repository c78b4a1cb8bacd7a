#include "recovering_decoder.hpp"

#include <codomata/automata/builder.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/runner.hpp>

namespace codomata {
namespace {

Transducer starting_anywhere(const Transducer& machine) {
  TransducerBuilder builder = builder_like(machine, no_limits);
  builder.add_states(machine.state_count());
  for (const StateId state : machine.states()) {
    builder.set_initial(state);
    builder.copy_finality(state, machine, state);
  }
  for (const EdgeId edge : machine.edges())
    builder.copy_edge(machine.source(edge), machine.target(edge), machine, edge);
  return std::move(builder).build();
}

// A block of the strict decoder is passed on only once its whole window has proved sound, and the
// letters of later windows are kept, so the sliding-block decoder can take over at any time.
// Both advance by 8 blocks, which are whole bytes.
class RecoveringStage {
 public:
  RecoveringStage(const ChannelEncoder& encoder, Transcoder strict, Window window, const Limits& limits)
      : machine_(encoder.machine()),
        rate_(encoder.rate()),
        window_(window),
        limits_(limits),
        channel_(Packing::of_letters(machine_.output_alphabet())),
        decoder_(std::move(strict)) {}

  void feed(BitSpan input, BitWriter& output) {
    letters_ += input.size() / channel_.width();
    if (first_fault_) return decoder_.feed(input, output);
    kept_letters_.write(input);
    try {
      decoder_.feed(input, held_bits_);
    } catch (const DataError& error) {
      return start_sliding(error, output);
    }
    pass_on_sound_blocks(output);
  }

  // The sliding-block decoder is never finished: the blocks that it still holds are the tail.
  void finish(BitWriter& output) {
    if (letters_ % rate_.q != 0) throw cut_off("the stream ends inside a codeword", output);
    if (letters_ / rate_.q < window_.anticipation) throw cut_off("the stream ends before its tail", output);
    if (first_fault_) return;
    try {
      decoder_.finish(held_bits_);
    } catch (const DataError& error) {
      return start_sliding(error, output);
    }
    output.write(held_bits_.bits());
  }

  [[nodiscard]] Damage damage() const {
    return first_fault_ ? Damage{std::max<std::uint64_t>(decoder_.damage().count, 1), *first_fault_}
                        : Damage{};
  }

 private:
  [[nodiscard]] DataError cut_off(const std::string& cause, BitWriter& output) const {
    output.write(held_bits_.bits());
    return {channel_.unit(), letters_, cause};
  }

  void pass_on_sound_blocks(BitWriter& output) {
    const std::uint64_t read = letters_ / rate_.q;
    const std::uint64_t sound = read - std::min<std::uint64_t>(read, window_.anticipation);
    const std::uint64_t blocks = std::min(sound - passed_, held_bits_.size() / rate_.p) / 8 * 8;
    output.write(held_bits_.bits().first(blocks * rate_.p));
    held_bits_.drop_first_bytes(blocks / 8 * rate_.p);
    passed_ += blocks;

    const std::uint64_t needed_from = (passed_ - std::min<std::uint64_t>(passed_, window_.memory)) / 8 * 8;
    kept_letters_.drop_first_bytes((needed_from - kept_from_) / 8 * rate_.q * channel_.width());
    kept_from_ = needed_from;
  }

  void start_sliding(const DataError& error, BitWriter& output) {
    first_fault_ = error.position().value_or(letters_);
    const Transducer graph = invert(machine_);
    decoder_ = sliding_block_runner(kept_from_ == 0 ? graph : starting_anywhere(graph), window_,
                                    {channel_, Packing::of_letters(Alphabet::binary())}, limits_);
    held_bits_.clear();
    decoder_.feed(kept_letters_.bits(), held_bits_);
    output.write(held_bits_.bits().after((passed_ - kept_from_) * rate_.p));
    held_bits_ = {};
    kept_letters_ = {};
  }

  Transducer machine_;
  Rate rate_;
  Window window_;
  Limits limits_;
  Packing channel_;
  Transcoder decoder_;  // strict until the first fault

  std::uint64_t letters_ = 0;
  std::uint64_t passed_ = 0;  // blocks
  BitWriter held_bits_;       // of the blocks after those
  std::uint64_t kept_from_ = 0;
  BitWriter kept_letters_;  // of the blocks from that one on
  std::optional<std::uint64_t> first_fault_;
};

}  // namespace

Transcoder recovering_decoder(const ChannelEncoder& encoder, Transcoder strict, Window window,
                              const Limits& limits) {
  return RecoveringStage(encoder, std::move(strict), window, limits);
}

}  // namespace codomata
