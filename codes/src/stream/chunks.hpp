// Moves bytes between the ends of a stream and its stages.
#pragma once

#include <codomata/codes/stream.hpp>

#include "bytes.hpp"

namespace codomata {

// The symbols among some fields of the user data.
[[nodiscard]] std::uint64_t count_symbols(const PlainSide& side, BitSpan fields);

// Reads a file as fields.
class FieldInput {
 public:
  FieldInput(PlainSide side, StreamInput& in) : side_(std::move(side)), in_(in) {}

  // Replaces `fields` by the next whole symbols, which may be none; false at the end. A fault in the
  // file is thrown once the symbols before it have been handed out.
  [[nodiscard]] bool next(BitWriter& fields);
  [[nodiscard]] bool is_exhausted() const { return is_at_end_ && !fault_; }
  [[nodiscard]] const PlainSide& side() const { return side_; }
  [[nodiscard]] std::uint64_t symbols() const { return symbols_; }

 private:
  PlainSide side_;
  StreamInput& in_;
  BitWriter bytes_;
  std::optional<DataError> fault_;
  std::uint64_t symbols_ = 0;
  bool is_at_end_ = false;
};

// Writes fields as a file.
class FieldOutput {
 public:
  FieldOutput(PlainSide side, StreamOutput out) : side_(std::move(side)), out_(out) {}

  // Where a decoder appends its output.
  [[nodiscard]] BitWriter& fields() { return fields_; }
  // Writes the whole fields among them.
  void flush() { flush(fields_); }
  void flush(BitWriter& fields);
  // The caller's memory, if fields go there as they are. Whoever appends some must count() them.
  [[nodiscard]] BitWriter* memory() const { return side_.writer ? nullptr : out_.memory(); }
  void count(BitSpan fields);
  // Also ends the last line.
  void finish();

  [[nodiscard]] const PlainSide& side() const { return side_; }
  // Those that have been flushed.
  [[nodiscard]] std::uint64_t symbols() const { return symbols_; }

 private:
  PlainSide side_;
  StreamOutput out_;
  BitWriter fields_;
  BitWriter bytes_;
  std::uint64_t symbols_ = 0;
};

[[nodiscard]] inline unsigned letter_bits(const Codec& codec) {
  return Packing::of_letters(codec.channel()).width();
}

// The fields that encode into a few megabytes at most.
[[nodiscard]] std::size_t slice_length(std::uint64_t longest_codeword);

// The channel bits that decode into some tens of megabytes at most. One letter can stand for a long run.
[[nodiscard]] std::size_t channel_slice_bits(const Codec& codec, const PlainSide& side);

// Feeds `decoder`, and flushes `fields` after each slice but the last.
void decode_in_slices(Transcoder& decoder, BitSpan channel, std::size_t slice_bits, BitWriter& fields,
                      FieldOutput& user);

// The codec's decoder, with the options' skip and start state.
[[nodiscard]] Transcoder capture_decoder(const Codec& codec, const StreamOptions& options);
// Throws InputError if the options have either.
void require_whole_message(const StreamOptions& options, std::string_view work);

// Channel data in each of its forms. They return the letters and the damage; the caller counts symbols.

using FormWriter = StreamSummary(const Codec&, FieldInput& user, StreamOutput channel, const StreamOptions&);
using FormReader = StreamSummary(const Codec&, StreamInput& channel, FieldOutput& user, const StreamOptions&);

FormWriter write_text_form, write_raw_form, write_packed_form;
FormReader read_text_form, read_raw_form, read_packed_form;

// Encodes all of `user` as one message. It calls `take` whenever `letters` may have grown, even if
// a fault follows.
void encode_message(const Codec& codec, FieldInput& user, const StreamOptions& options, BitWriter& letters,
                    const std::function<void()>& take);

}  // namespace codomata
