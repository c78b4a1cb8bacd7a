// The ends of a stream: an iostream, or the caller's memory.
#pragma once

#include <iosfwd>
#include <vector>

#include <codomata/core/bits.hpp>

namespace codomata {

// Large enough to hide the cost of a call, and small enough to stay in the cache with its output.
inline constexpr std::size_t chunk_bytes = 1 << 18;

// Each call gives fewer bytes than are asked for only at the end.
class StreamInput {
 public:
  explicit StreamInput(std::istream& in) : in_(&in) {}
  explicit StreamInput(std::span<const std::uint8_t> memory) : ahead_(memory) {}

  // Returns the part of `bytes` that it filled.
  [[nodiscard]] std::span<std::uint8_t> read(std::span<std::uint8_t> bytes);
  // A view of the memory, or else of `buffer`, which grows only with the bytes that really come.
  [[nodiscard]] std::span<const std::uint8_t> take(std::size_t count, std::vector<std::uint8_t>& buffer);
  // Leaves them to be read. Precondition: none have been.
  [[nodiscard]] std::span<const std::uint8_t> peek(std::size_t count);

 private:
  std::istream* in_ = nullptr;
  std::span<const std::uint8_t> ahead_;  // what comes before the rest of `in_`
  std::vector<std::uint8_t> peeked_;
};

class StreamOutput {
 public:
  explicit StreamOutput(std::ostream& out) : out_(&out) {}
  explicit StreamOutput(BitWriter& memory) : memory_(&memory) {}

  void write(std::span<const std::uint8_t> bytes) const;
  // Writes the whole bytes of `bits` and drops them.
  void drain(BitWriter& bits) const;
  // Null for an iostream.
  [[nodiscard]] BitWriter* memory() const { return memory_; }

 private:
  std::ostream* out_ = nullptr;
  BitWriter* memory_ = nullptr;
};

}  // namespace codomata
