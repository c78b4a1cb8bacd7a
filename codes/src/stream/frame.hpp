// The bytes of a packed stream, which docs/reference/formats.md describes: a header, and then blocks.
#pragma once

#include "chunks.hpp"

namespace codomata {

inline constexpr std::uint8_t first_byte_of_frame = 0x89;  // no UTF-8 text starts with it

// What follows a block.
enum class Sequel : std::uint8_t { more_of_the_message, another_message, nothing };

struct BlockHeader {
  Sequel sequel = Sequel::nothing;
  std::uint64_t bits = 0;
  std::uint64_t symbols = 0;  // of the whole message if it ends here, and otherwise 0
};

struct Block {
  BlockHeader header;
  std::uint64_t number = 0;
  std::uint64_t seed = 0;                 // the header's checksum, from which the payload's starts
  std::span<const std::uint8_t> bytes{};  // the payload and its checksum
  std::vector<std::uint8_t> buffer{};     // which holds them, unless they lie in the caller's memory

  // Throws DataError if the checksum is wrong.
  [[nodiscard]] BitSpan verified_payload() const;
};

class FrameWriter {
 public:
  FrameWriter(StreamOutput out, std::uint64_t fingerprint, SymbolForm form);
  // Precondition: `payload` starts at a byte boundary, and the unused bits of its last byte are zero.
  void write(BitSpan payload, Sequel sequel, std::uint64_t symbols);
  [[nodiscard]] std::uint64_t payload_bits() const { return payload_bits_; }

 private:
  StreamOutput out_;
  std::uint64_t seed_;
  std::uint64_t payload_bits_ = 0;
};

class FrameReader {
 public:
  // Throws DataError unless the header is valid and names this code and this form.
  FrameReader(StreamInput& in, std::uint64_t fingerprint, SymbolForm form, const Limits& limits);
  // Fills `block`, whose memory it reuses; false after the last. It verifies all but the payload.
  bool read(Block& block);

 private:
  // Counts the bytes that came, and throws unless they are all that were wanted.
  void require(std::size_t wanted, std::size_t came);

  StreamInput& in_;
  Limits limits_;
  std::uint64_t seed_ = 0;
  std::uint64_t blocks_ = 0;
  std::uint64_t offset_ = 0;
  bool is_at_end_ = false;
};

}  // namespace codomata
