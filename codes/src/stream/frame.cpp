#include "frame.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <codomata/core/detail/checksum.hpp>

namespace codomata {
namespace {

constexpr std::uint64_t magic = std::uint64_t{first_byte_of_frame} << 24 | 0x43444d;  // "CDM"
constexpr std::uint64_t frame_version = 1;
constexpr std::size_t checksum_size = 8;
constexpr std::size_t header_size = 14;
constexpr std::size_t block_header_size = 17;

// Writes `bytes` and then their checksum, which it returns.
std::uint64_t write_sealed(StreamOutput out, std::span<const std::uint8_t> bytes, std::uint64_t seed) {
  std::array<std::uint8_t, checksum_size> seal{};
  const std::uint64_t sum = checksum(bytes, seed);
  store_big_endian(seal.data(), sum);
  out.write(bytes);
  out.write(seal);
  return sum;
}

// The checksum at the end of `sealed`, if it is right.
std::optional<std::uint64_t> verified_seal(std::span<const std::uint8_t> sealed, std::uint64_t seed) {
  const std::uint64_t sum = checksum(sealed.first(sealed.size() - checksum_size), seed);
  return sum == load_big_endian(sealed.last(checksum_size).data()) ? std::optional(sum) : std::nullopt;
}

std::size_t payload_size(const BlockHeader& header) {
  return header.bits / 8 + (header.bits % 8 == 0 ? 0 : 1);
}

DataError damaged_block(std::uint64_t number) {
  return DataError(fmt::format("block {} of the packed stream is damaged: its checksum is wrong", number));
}

}  // namespace

BitSpan Block::verified_payload() const {
  if (!verified_seal(bytes, seed)) throw damaged_block(number);
  return BitSpan(bytes).first(header.bits);
}

FrameWriter::FrameWriter(StreamOutput out, std::uint64_t fingerprint, SymbolForm form) : out_(out) {
  BitWriter header;
  header.write(magic, 32);
  header.write(frame_version, 8);
  header.write(static_cast<std::uint8_t>(form), 8);
  header.write(fingerprint, 64);
  seed_ = write_sealed(out, header.bits().bytes(), 0);
}

void FrameWriter::write(BitSpan payload, Sequel sequel, std::uint64_t symbols) {
  BitWriter header;
  header.write(static_cast<std::uint8_t>(sequel), 8);
  header.write(payload.size(), 64);
  header.write(symbols, 64);
  seed_ = write_sealed(out_, payload.bytes(), write_sealed(out_, header.bits().bytes(), seed_));
  payload_bits_ += payload.size();
}

FrameReader::FrameReader(StreamInput& in, std::uint64_t fingerprint, SymbolForm form, const Limits& limits)
    : in_(in), limits_(limits) {
  std::array<std::uint8_t, header_size + checksum_size> bytes{};
  constexpr std::size_t start_size = 5;  // the magic number and the version, which every version begins with
  BitReader header{BitSpan(bytes)};
  offset_ = in.read(std::span(bytes).first(start_size)).size();
  if (header.read(32) != magic)
    throw DataError("the input is not a packed stream, or its first bytes are damaged");
  if (const std::uint64_t version = header.read(8); offset_ == start_size && version != frame_version) {
    throw DataError(
        fmt::format("the packed stream has version {}, but this release reads version {}: it is from "
                    "a later release, or damaged",
                    version, frame_version));
  }
  require(bytes.size() - start_size, in.read(std::span(bytes).subspan(start_size)).size());
  const auto seal = verified_seal(bytes, 0);
  const std::uint64_t stored_form = header.read(8);
  if (!seal || stored_form > static_cast<std::uint8_t>(SymbolForm::bytes)) {
    throw DataError("the header of the packed stream is damaged");
  }
  seed_ = *seal;
  if (header.read(64) != fingerprint) throw DataError("the stream was packed with another code");
  if (static_cast<SymbolForm>(stored_form) != form) {
    throw DataError(fmt::format("the stream was packed from {0}, not {1}: decode it with `symbols={0}`",
                                name_of(static_cast<SymbolForm>(stored_form)), name_of(form)));
  }
}

void FrameReader::require(std::size_t wanted, std::size_t came) {
  offset_ += came;
  if (came < wanted) throw DataError("byte", offset_, "the packed stream is cut short");
}

bool FrameReader::read(Block& block) {
  std::array<std::uint8_t, block_header_size + checksum_size> bytes{};
  if (is_at_end_) {
    if (in_.read(bytes).empty()) return false;
    throw DataError("byte", offset_, "more bytes follow the end of the packed stream");
  }
  require(bytes.size(), in_.read(bytes).size());
  BitReader header{BitSpan(bytes)};
  block.header = {static_cast<Sequel>(header.read(8)), header.read(64), header.read(64)};
  block.number = blocks_++;
  const auto seal = verified_seal(bytes, seed_);
  if (!seal || block.header.sequel > Sequel::nothing) throw damaged_block(block.number);
  block.seed = *seal;

  limits_.check(Limit::block_size, payload_size(block.header),
                fmt::format("block {} of the packed stream", block.number));
  const std::size_t size = payload_size(block.header) + checksum_size;
  block.bytes = in_.take(size, block.buffer);
  require(size, block.bytes.size());
  seed_ = load_big_endian(&block.bytes[size - checksum_size]);
  is_at_end_ = block.header.sequel == Sequel::nothing;
  return true;
}

}  // namespace codomata
