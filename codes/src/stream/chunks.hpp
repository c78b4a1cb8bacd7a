// Moves bytes between iostreams and stages.
#pragma once

#include <iosfwd>
#include <vector>

#include <codomata/codes/stream.hpp>

namespace codomata {

// Large enough to hide the cost of a call, and small enough to stay in the cache with its output.
inline constexpr std::size_t chunk_bytes = 1 << 18;

// Fills `bytes` as far as the stream goes, and returns the part that it filled.
[[nodiscard]] std::span<std::uint8_t> read_up_to(std::istream& in, std::span<std::uint8_t> bytes);
void write_bytes(std::ostream& out, std::span<const std::uint8_t> bytes);
// Writes the whole bytes of `bits` and drops them.
void drain(BitWriter& bits, std::ostream& out);

// The symbols among some fields of the plain side.
[[nodiscard]] std::uint64_t count_symbols(const PlainSide& side, BitSpan fields);

// Reads a plain file as fields.
class PlainInput {
 public:
  PlainInput(PlainSide side, std::istream& in) : side_(std::move(side)), in_(in) {}

  // Replaces `fields` by the next whole symbols, which may be none; false at the end. A fault in the
  // file is thrown once the symbols before it have been handed out.
  [[nodiscard]] bool next(BitWriter& fields);
  [[nodiscard]] bool is_exhausted() const { return is_at_end_ && !fault_; }
  [[nodiscard]] const PlainSide& side() const { return side_; }
  [[nodiscard]] std::uint64_t symbols() const { return symbols_; }

 private:
  PlainSide side_;
  std::istream& in_;
  BitWriter bytes_;
  std::optional<DataError> fault_;
  std::uint64_t symbols_ = 0;
  bool is_at_end_ = false;
};

// Writes fields as a plain file.
class PlainOutput {
 public:
  PlainOutput(PlainSide side, std::ostream& out) : side_(std::move(side)), out_(out) {}

  // Where a decoder appends its output.
  [[nodiscard]] BitWriter& fields() { return fields_; }
  // Writes the whole fields among them.
  void flush() { flush(fields_); }
  void flush(BitWriter& fields);
  // Also ends the last line.
  void finish();

  [[nodiscard]] const PlainSide& side() const { return side_; }
  // Those that have been flushed.
  [[nodiscard]] std::uint64_t symbols() const { return symbols_; }

 private:
  PlainSide side_;
  std::ostream& out_;
  BitWriter fields_;
  BitWriter bytes_;
  std::uint64_t symbols_ = 0;
};

// The fields that encode into a few megabytes at most.
[[nodiscard]] std::size_t slice_length(std::uint64_t longest_codeword);

// The coded bits that decode into some tens of megabytes at most. One letter can stand for a long run.
[[nodiscard]] std::size_t coded_slice_bits(const Codec& codec, const PlainSide& side);

// Feeds `decoder` and flushes `fields`, slice by slice, and returns the last slice, which it has not fed.
[[nodiscard]] BitSpan decode_but_last_slice(Transcoder& decoder, BitSpan coded, std::size_t slice_bits,
                                            BitWriter& fields, PlainOutput& plain);

}  // namespace codomata
