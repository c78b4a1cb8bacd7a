// A separable codec packs each piece of its input as a message of its own, in one block, so threads
// can share the work. Any other packs one message, cut into blocks wherever they fill.
#include <algorithm>

#include <fmt/core.h>

#include "forms.hpp"
#include "frame.hpp"
#include "in_order.hpp"

namespace codomata {
namespace {

constexpr std::size_t usual_block_bytes = 1 << 18;

class BlockCutter {
 public:
  BlockCutter(FrameWriter frame, unsigned letter_width) : frame_(frame), letter_width_(letter_width) {}

  // Writes full blocks while more than `kept` bytes remain, and drops them from `letters`.
  void write_full_blocks(BitWriter& letters, std::size_t kept) {
    std::size_t written = 0;
    for (; letters.size() / 8 - written > kept; written += usual_block_bytes) {
      write(letters.bits().after(written * 8).first(usual_block_bytes * 8), Sequel::more_of_the_message, 0);
    }
    letters.drop_first_bytes(written);
  }

  void write(BitSpan payload, Sequel sequel, std::uint64_t symbols) {
    frame_.write(payload, sequel, symbols);
    bits_ += payload.size();
  }

  [[nodiscard]] std::uint64_t letters() const { return bits_ / letter_width_; }

 private:
  FrameWriter frame_;
  unsigned letter_width_;
  std::uint64_t bits_ = 0;
};

// Hands out the plain fields in pieces whose codewords fill a few megabytes at most.
class PieceSource {
 public:
  PieceSource(PlainInput& plain, std::uint64_t longest_codeword)
      : plain_(plain), most_bits_(slice_length(longest_codeword) * plain.side().width) {}

  // Returns the number of fields before the piece, or none at the end.
  std::optional<std::uint64_t> take(BitWriter& piece) {
    if (used_ == held_.size()) {
      if (!plain_.next(piece)) return std::nullopt;
      // A symbol of several fields must stay whole.
      if (piece.size() <= most_bits_ || plain_.side().separator) return counted_out(piece);
      std::swap(held_, piece);
      used_ = 0;
    }
    piece.clear();
    piece.write(held_.bits().after(used_).first(std::min(most_bits_, held_.size() - used_)));
    used_ += piece.size();
    return counted_out(piece);
  }

  [[nodiscard]] bool is_exhausted() const { return plain_.is_exhausted() && used_ == held_.size(); }
  [[nodiscard]] const PlainSide& side() const { return plain_.side(); }

 private:
  std::uint64_t counted_out(const BitWriter& piece) {
    return std::exchange(fields_, fields_ + piece.size() / side().width);
  }

  PlainInput& plain_;
  std::size_t most_bits_;
  BitWriter held_;
  std::size_t used_ = 0;
  std::uint64_t fields_ = 0;
};

struct Packer {
  bool take() {
    start = source->take(fields);
    sequel = source->is_exhausted() ? Sequel::nothing : Sequel::another_message;
    return start.has_value();
  }

  void work() {
    Transcoder running = *encoder;
    letters.clear();
    try {
      running.feed(fields.bits(), letters);
      running.finish(letters);
    } catch (const DataError& error) {
      throw error.shifted(*start);
    }
  }

  void give() {
    blocks->write_full_blocks(letters, 4 * usual_block_bytes);
    blocks->write(letters.bits(), sequel, count_symbols(source->side(), fields.bits()));
  }

  PieceSource* source;
  const Transcoder* encoder;
  BlockCutter* blocks;
  BitWriter fields{};
  BitWriter letters{};
  std::optional<std::uint64_t> start{};
  Sequel sequel{};
};

// What the threads that unpack have in common.
struct Unpacking {
  FrameReader frame;
  Transcoder fresh_decoder;
  PlainOutput& plain;
  unsigned letter_width;
  std::size_t slice_bits;
  bool is_inside_message = false;               // after the last block taken
  std::optional<Transcoder> running_decoder{};  // of a message of several blocks
  std::uint64_t symbols_before_message = 0;
  StreamSummary summary{};
};

// A block that is a whole message, and no more than a slice, is decoded in parallel, and any other when its
// turn comes.
struct Unpacker {
  bool take() {
    if (!shared->frame.read(block)) return false;
    const bool goes_on = block.header.sequel == Sequel::more_of_the_message;
    is_done_apart = !std::exchange(shared->is_inside_message, goes_on) && !goes_on &&
                    block.header.bits <= shared->slice_bits;
    return true;
  }

  void work() {
    payload = block.verified_payload();
    if (payload.size() % shared->letter_width != 0) throw mismatch();
    if (!is_done_apart) return;
    Transcoder decoder = shared->fresh_decoder;
    decode(decoder);
  }

  void give() {
    if (!is_done_apart) {
      if (!shared->running_decoder) shared->running_decoder = shared->fresh_decoder;
      fields = std::move(shared->plain.fields());
      decode(*shared->running_decoder);
    }
    const bool ends_message = block.header.sequel != Sequel::more_of_the_message;
    const std::uint64_t symbols =
        shared->plain.symbols() + count_symbols(shared->plain.side(), fields.bits());
    if (ends_message) {
      const bool has_whole_symbols = fields.size() % shared->plain.side().width == 0;
      if (!has_whole_symbols || symbols - shared->symbols_before_message != block.header.symbols)
        throw mismatch();
      shared->symbols_before_message = symbols;
      shared->running_decoder.reset();
    }
    shared->plain.flush(fields);
    if (!ends_message) shared->plain.fields() = std::exchange(fields, {});
    shared->summary.letters += payload.size() / shared->letter_width;
  }

  void decode(Transcoder& decoder) {
    try {
      decoder.feed(decode_but_last_slice(decoder, payload, shared->slice_bits, fields, shared->plain),
                   fields);
      if (block.header.sequel != Sequel::more_of_the_message) decoder.finish(fields);
    } catch (const DataError& error) {
      throw DataError(fmt::format("block {} of the packed stream: {}", block.number, error.what()));
    }
    if (decoder.damage().count > 0) throw mismatch();
  }

  [[nodiscard]] DataError mismatch() const {
    return DataError(
        fmt::format("block {} of the packed stream does not hold what its header says", block.number));
  }

  Unpacking* shared;
  Block block{};
  BitSpan payload{};
  bool is_done_apart = false;
  BitWriter fields{};
};

template <Worker T>
void run_on_threads(const T& worker, unsigned threads) {
  std::vector<T> workers(std::max(threads, 1U), worker);
  InOrder<T>().run(workers);
}

}  // namespace

StreamSummary write_packed_form(const Codec& codec, PlainInput& plain, std::ostream& coded,
                                const StreamOptions& options) {
  // What is packed must come back, so a code without a decoder is refused.
  (void)codec.decoder(options.symbols, std::nullopt, options.limits);
  BlockCutter blocks(FrameWriter(coded, codec.fingerprint(), options.symbols),
                     Packing::of_letters(codec.channel()).width());
  if (codec.is_separable()) {
    const Transcoder encoder = codec.encoder(options.symbols, options.limits);
    PieceSource source(plain, codec.longest_codeword());
    run_on_threads(Packer{&source, &encoder, &blocks}, options.threads);

  } else {
    BitWriter letters;
    encode_message(codec, plain, options, letters,
                   [&] { blocks.write_full_blocks(letters, usual_block_bytes); });
    blocks.write(letters.bits(), Sequel::nothing, plain.symbols());
  }
  return {.letters = blocks.letters()};
}

StreamSummary read_packed_form(const Codec& codec, std::istream& coded, PlainOutput& plain,
                               const StreamOptions& options) {
  Unpacking shared{FrameReader(coded, codec.fingerprint(), options.symbols, options.limits),
                   codec.decoder(options.symbols, options.decoder, options.limits), plain,
                   Packing::of_letters(codec.channel()).width(), coded_slice_bits(codec, plain.side())};
  run_on_threads(Unpacker{&shared}, options.threads);
  return shared.summary;
}

}  // namespace codomata
