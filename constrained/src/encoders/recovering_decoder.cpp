#include <codomata/automata/detail/copy.hpp>
#include <codomata/automata/invert.hpp>
#include <codomata/automata/runner.hpp>
#include <codomata/automata/search.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/constrained/detail/decoders.hpp>
#include <codomata/core/detail/first_error.hpp>

namespace codomata {
namespace {

// A block is passed on only once its whole window has been read, and the letters of later windows are
// kept. So the sliding-block decoder can take over when the strict one fails, and hand back after a
// chunk without damage. Blocks are passed on and forgotten by eights, which are whole bytes.
class RecoveringStage {
 public:
  RecoveringStage(const FixedRateEncoder& encoder, std::span<const StateId> starts, Transcoder strict,
                  Window window, const Limits& limits)
      : graph_(trim(invert(with_ends(encoder.machine(), starts, encoder.machine().states())))),
        rate_(encoder.rate()),
        window_(window),
        limits_(limits),
        channel_(Packing::of_letters(graph_.input_alphabet())),
        fresh_strict_(std::move(strict)),
        decoder_(fresh_strict_) {}

  void feed(BitSpan input, BitWriter& output) {
    const std::size_t chunk = (std::size_t{1} << 15) * rate_.q * channel_.width();
    for (std::size_t bit = 0; bit < input.size(); bit += chunk) {
      feed_chunk(input.after(bit).first(std::min(chunk, input.size() - bit)), output);
    }
  }

  // The sliding-block decoder is never finished: the blocks that it still holds are the tail.
  void finish(BitWriter& output) {
    const bool is_whole = letters_ % rate_.q == 0;
    const bool has_tail = letters_ / rate_.q >= window_.anticipation;
    try {
      // A decoder that takes whole codewords looks at the letters of a broken one only when it is finished.
      BitWriter ignored;
      if (!is_sliding_ && (has_tail || !is_whole)) decoder_.finish(is_whole ? held_bits_ : ignored);
    } catch (const DataError& error) {
      if (is_whole) start_sliding(error);
      if (!first_fault_) first_fault_ = error.position();
    }
    output.write(held_bits_.bits().after(std::min(repeated_bits_, held_bits_.size())));
    if (is_whole && has_tail) return;
    const DataError cut(channel_.unit(), letters_,
                        is_whole ? "the stream ends before its tail" : "the stream ends inside a codeword");
    throw first_error(channel_.unit(), damage(), cut);
  }

  [[nodiscard]] Damage damage() const {
    if (!first_fault_) return {};
    return {std::max<std::uint64_t>(earlier_damage_ + decoder_.damage().count, 1), *first_fault_};
  }

 private:
  void feed_chunk(BitSpan chunk, BitWriter& output) {
    letters_ += chunk.size() / channel_.width();
    kept_letters_.write(chunk);
    const std::uint64_t damage_before = decoder_.damage().count;
    const bool was_sliding = is_sliding_;
    try {
      decoder_.feed(chunk, held_bits_);
    } catch (const DataError& error) {
      start_sliding(error);
    }
    pass_on_blocks(output);
    if (was_sliding && decoder_.damage().count == damage_before) resume_strictly();
  }

  void pass_on_blocks(BitWriter& output) {
    if (repeated_bits_ > held_bits_.size()) return;
    if (repeated_bits_ > 0) {
      BitWriter rest;
      rest.write(held_bits_.bits().after(std::exchange(repeated_bits_, 0)));
      held_bits_ = std::move(rest);
    }
    const std::uint64_t read = letters_ / rate_.q;
    const std::uint64_t certain = read - std::min<std::uint64_t>(read, window_.anticipation);
    const std::uint64_t blocks = std::min(certain - passed_, held_bits_.size() / rate_.p) / 8 * 8;
    output.write(held_bits_.bits().first(blocks * rate_.p));
    held_bits_.drop_first_bytes(blocks / 8 * rate_.p);
    passed_ += blocks;

    const std::uint64_t needed_from = (passed_ - std::min<std::uint64_t>(passed_, window_.memory)) / 8 * 8;
    kept_letters_.drop_first_bytes((needed_from - kept_from_) / 8 * rate_.q * channel_.width());
    kept_from_ = needed_from;
  }

  // Replaces the decoder, unless the new one throws on the path `lead_in` and the kept letters.
  void switch_to(Transcoder decoder, const Path& lead_in) {
    BitWriter bits;
    decoder.feed(channel_.pack(input_of(graph_, lead_in)).bits(), bits);
    decoder.feed(kept_letters_.bits(), bits);
    earlier_damage_ += decoder_.damage().count;
    decoder_ = std::move(decoder);
    held_bits_ = std::move(bits);
    repeated_bits_ = (lead_in.size() + passed_ - kept_from_) * rate_.p;
  }

  void start_sliding(const DataError& error) {
    if (!first_fault_) first_fault_ = error.position().value_or(letters_);
    const Ports ports{channel_, Packing::of_letters(Alphabet::binary())};
    if (!fresh_sliding_)
      fresh_sliding_ =
          sliding_block_runner(with_ends(graph_, graph_.states(), graph_.states()), window_, ports, limits_);
    switch_to(kept_from_ == 0 ? sliding_block_runner(graph_, window_, ports, limits_) : *fresh_sliding_, {});
    is_sliding_ = true;
  }

  // Any state that can send the kept letters will do, since the window alone decides each block.
  void resume_strictly() {
    if (kept_from_ == 0) return;
    const auto paths = ShortestPaths::from(graph_, graph_.initial_states());
    for (const StateId state : paths.order()) {
      try {
        switch_to(fresh_strict_, paths.path(state));
        is_sliding_ = false;
        return;
      } catch (const DataError&) {
        continue;
      }
    }
  }

  Transducer graph_;
  Rate rate_;
  Window window_;
  Limits limits_;
  Packing channel_;
  Transcoder fresh_strict_;
  std::optional<Transcoder> fresh_sliding_;
  Transcoder decoder_;
  bool is_sliding_ = false;

  std::uint64_t letters_ = 0;
  std::uint64_t passed_ = 0;       // blocks
  std::size_t repeated_bits_ = 0;  // that a new decoder writes before it gets past those
  BitWriter held_bits_;
  std::uint64_t kept_from_ = 0;
  BitWriter kept_letters_;  // of the blocks from that one on
  std::optional<std::uint64_t> first_fault_;
  std::uint64_t earlier_damage_ = 0;
};

}  // namespace

Transcoder recovering_decoder(const FixedRateEncoder& encoder, std::span<const StateId> starts,
                              Transcoder strict, Window window, const Limits& limits) {
  return RecoveringStage(encoder, starts, std::move(strict), window, limits);
}

}  // namespace codomata
