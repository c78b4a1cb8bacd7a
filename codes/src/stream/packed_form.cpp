// A separable codec packs each chunk of its input as a message of its own, in one block, so threads
// can share the work. Any other packs one message, cut into blocks wherever they fill.

#include <fmt/core.h>

#include "chunks.hpp"
#include "frame.hpp"
#include "in_order.hpp"

namespace codomata {
namespace {

constexpr std::size_t usual_block_bytes = 1 << 18;

// Writes full blocks while more than `kept` bytes remain, and drops them from `letters`.
void write_full_blocks(FrameWriter& frame, BitWriter& letters, std::size_t kept) {
  std::size_t written = 0;
  for (; letters.size() / 8 - written > kept; written += usual_block_bytes)
    frame.write(letters.bits().after(written * 8).first(usual_block_bytes * 8), Sequel::more_of_the_message,
                0);
  letters.drop_first_bytes(written);
}

// Hands out the fields of the user data in chunks whose codewords fill a few megabytes at most.
class ChunkSource {
 public:
  ChunkSource(FieldInput& user, std::uint64_t longest_codeword)
      : user_(user), most_bits_(slice_length(longest_codeword) * user.side().width) {}

  // Returns the number of fields before the chunk, or none at the end.
  std::optional<std::uint64_t> take(BitWriter& chunk) {
    if (used_ == held_.size()) {
      if (!user_.next(chunk)) return std::nullopt;
      // A symbol of several fields must stay whole.
      if (chunk.size() <= most_bits_ || user_.side().separator) return counted_out(chunk);
      std::swap(held_, chunk);
      used_ = 0;
    }
    chunk.clear();
    chunk.write(held_.bits().after(used_).first(std::min(most_bits_, held_.size() - used_)));
    used_ += chunk.size();
    return counted_out(chunk);
  }

  [[nodiscard]] bool is_exhausted() const { return user_.is_exhausted() && used_ == held_.size(); }
  [[nodiscard]] const PlainSide& side() const { return user_.side(); }

 private:
  std::uint64_t counted_out(const BitWriter& chunk) {
    return std::exchange(fields_, fields_ + chunk.size() / side().width);
  }

  FieldInput& user_;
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
    write_full_blocks(*frame, letters, 4 * usual_block_bytes);
    frame->write(letters.bits(), sequel, count_symbols(source->side(), fields.bits()));
  }

  ChunkSource* source;
  const Transcoder* encoder;
  FrameWriter* frame;
  BitWriter fields{};
  BitWriter letters{};
  std::optional<std::uint64_t> start{};
  Sequel sequel{};
};

// What the threads that unpack have in common.
struct Unpacking {
  FrameReader frame;
  Transcoder fresh_decoder;
  FieldOutput& user;
  unsigned letter_width;
  std::size_t slice_bits;
  BitWriter* memory;                            // in which one thread may decode in place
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
    is_whole = !std::exchange(shared->is_inside_message, goes_on) && !goes_on &&
               block.header.bits <= shared->slice_bits;
    return true;
  }

  void work() {
    payload = block.verified_payload();
    if (payload.size() % shared->letter_width != 0) throw mismatch();
    if (!is_whole || shared->memory != nullptr) return;
    Transcoder decoder = shared->fresh_decoder;
    decode(decoder, fields);
  }

  void give() {
    shared->summary.letters += payload.size() / shared->letter_width;
    if (is_whole && shared->memory != nullptr) return decode_in_place(*shared->memory);
    if (!is_whole) {
      if (!shared->running_decoder) shared->running_decoder = shared->fresh_decoder;
      fields = std::move(shared->user.fields());
      decode(*shared->running_decoder, fields);
    }
    const bool ends_message = block.header.sequel != Sequel::more_of_the_message;
    if (ends_message) end_message(fields.bits());
    shared->user.flush(fields);
    if (!ends_message) shared->user.fields() = std::exchange(fields, {});
  }

  void decode_in_place(BitWriter& memory) const {
    const std::size_t start = memory.size();
    try {
      Transcoder decoder = shared->fresh_decoder;
      decode(decoder, memory);
      end_message(memory.bits().after(start));
    } catch (const Error&) {
      memory.resize(start);
      throw;
    }
    shared->user.count(memory.bits().after(start));
  }

  void end_message(BitSpan last_fields) const {
    const std::uint64_t symbols = shared->user.symbols() + count_symbols(shared->user.side(), last_fields);
    const bool has_whole_symbols = last_fields.size() % shared->user.side().width == 0;
    if (!has_whole_symbols || symbols - shared->symbols_before_message != block.header.symbols)
      throw mismatch();
    shared->symbols_before_message = symbols;
    shared->running_decoder.reset();
  }

  void decode(Transcoder& decoder, BitWriter& output) const {
    try {
      decode_in_slices(decoder, payload, shared->slice_bits, output, shared->user);
      if (block.header.sequel != Sequel::more_of_the_message) decoder.finish(output);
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
  bool is_whole = false;
  BitWriter fields{};
};

}  // namespace

StreamSummary write_packed_form(const Codec& codec, FieldInput& user, StreamOutput channel,
                                const StreamOptions& options) {
  // What is packed must come back, so a code without a decoder is refused.
  (void)codec.decoder(options.symbols, std::nullopt, options.limits);
  FrameWriter frame(channel, codec.fingerprint(), options.symbols);
  if (codec.is_separable()) {
    const Transcoder encoder = codec.encoder(options.symbols, options.limits);
    ChunkSource source(user, codec.longest_codeword());
    InOrder().run(Packer{&source, &encoder, &frame}, options.threads);
  } else {
    BitWriter letters;
    encode_message(codec, user, options, letters,
                   [&] { write_full_blocks(frame, letters, usual_block_bytes); });
    frame.write(letters.bits(), Sequel::nothing, user.symbols());
  }
  return {.letters = frame.payload_bits() / letter_bits(codec)};
}

StreamSummary read_packed_form(const Codec& codec, StreamInput& channel, FieldOutput& user,
                               const StreamOptions& options) {
  Unpacking shared{FrameReader(channel, codec.fingerprint(), options.symbols, options.limits),
                   codec.decoder(options.symbols, options.decoder, options.limits),
                   user,
                   letter_bits(codec),
                   channel_slice_bits(codec, user.side()),
                   options.threads <= 1 ? user.memory() : nullptr};
  InOrder().run(Unpacker{&shared}, options.threads);
  return shared.summary;
}

}  // namespace codomata
