// Decompresses gzip (RFC 1952) and the DEFLATE inside it (RFC 1951), from standard input to standard output.
#include <iostream>

#include <codomata/codomata.hpp>

namespace {

using codomata::Incomplete, codomata::LsbBitReader, codomata::PrefixCoder;

[[noreturn]] void fail(std::uint64_t position, const char* cause) {
  throw codomata::DataError("bit", position, cause);
}

// CRC-32, sixteen bytes at a step: table k holds the effect of a byte that has k more after it.
std::uint32_t crc32(std::uint32_t crc, std::span<const std::uint8_t> bytes) {
  static constexpr auto tables = [] {
    std::array<std::array<std::uint32_t, 256>, 16> effects{};
    for (std::uint32_t byte = 0; byte < 256; ++byte) {
      std::uint32_t effect = byte;
      for (auto& table : effects) {
        for (int bit = 0; bit < 8; ++bit) effect = effect >> 1 ^ (effect % 2 == 1 ? 0xedb88320 : 0);
        table[byte] = effect;
      }
    }
    return effects;
  }();
  crc = ~crc;
  for (; bytes.size() >= 16; bytes = bytes.subspan(16)) {
    std::uint32_t next = 0;
#pragma GCC unroll 16
    for (std::size_t k = 0; k < 16; ++k)
      next ^= tables[k][bytes[15 - k] ^ (k >= 12 ? crc >> 8 * (15 - k) & 0xff : 0)];
    crc = next;
  }
  for (const std::uint8_t byte : bytes) crc = crc >> 8 ^ tables[0][(crc ^ byte) & 0xff];
  return ~crc;
}

// The output of one member. It keeps the last 32 kB, from which a match may copy.
class Output {
 public:
  static constexpr std::size_t window = 1 << 15;
  static constexpr std::size_t stored_block = 1 << 16;  // the most that is added at once

  explicit Output(std::ostream& out) : out_(out) {}

  [[nodiscard]] std::uint8_t* begin() { return buffer_.data(); }
  [[nodiscard]] const std::uint8_t* limit() const { return buffer_.data() + buffer_.size() - stored_block; }

  // Writes what is new before `end`, and returns where the next byte goes.
  std::uint8_t* flush(std::uint8_t* end) {
    crc = crc32(crc, {fresh_, end});
    size += static_cast<std::uint32_t>(end - fresh_);
    if (!out_.write(reinterpret_cast<const char*>(fresh_), end - fresh_))
      throw codomata::InputError("cannot write");
    const std::size_t kept = std::min<std::size_t>(end - begin(), window);
    std::memmove(begin(), end - kept, kept);
    return fresh_ = begin() + kept;
  }

  std::uint32_t crc = 0;
  std::uint32_t size = 0;  // modulo 2^32

 private:
  std::ostream& out_;
  std::vector<std::uint8_t> buffer_ = std::vector<std::uint8_t>(8 * window);
  std::uint8_t* fresh_ = buffer_.data();
};

// A match may overlap its own output. Where it is far enough back, it is copied in steps that may overshoot.
void copy_match(std::uint8_t* to, std::size_t distance, std::size_t length) {
  constexpr std::size_t step = 16;
  if (distance >= step) {
    for (std::size_t at = 0; at < length; at += step) std::memcpy(to + at, to + at - distance, step);
  } else {
    for (std::size_t at = 0; at < length; ++at) to[at] = *(to + at - distance);
  }
}

// A symbol for a length or a distance stands for a base, and extra bits follow.
struct Bucket {
  std::uint16_t base;
  std::uint8_t extra_bits;
};

// The first two groups of buckets hold one value each, and from then on each group doubles.
template <std::size_t Count>
constexpr std::array<Bucket, Count> buckets_from(unsigned base, unsigned group) {
  std::array<Bucket, Count> buckets{};
  for (unsigned at = 0; at < Count; base += 1U << buckets[at++].extra_bits)
    buckets[at] = {static_cast<std::uint16_t>(base), static_cast<std::uint8_t>(std::max(at / group, 1U) - 1)};
  return buckets;
}

constexpr auto distances = buckets_from<30>(1, 2);
constexpr auto lengths = [] {
  auto buckets = buckets_from<29>(3, 4);
  buckets.back() = {258, 0};
  return buckets;
}();
constexpr unsigned end_of_block = 256;

struct Codes {
  PrefixCoder literals;  // and lengths
  PrefixCoder distances;
};

Codes fixed_codes() {
  std::vector<std::uint8_t> bits(288, 8);
  std::fill(&bits[144], &bits[256], 9);
  std::fill(&bits[256], &bits[280], 7);
  return {PrefixCoder::from_lengths(bits), PrefixCoder::from_lengths(std::vector<std::uint8_t>(32, 5))};
}

// The lengths of the two codes are themselves sent in a prefix code, with three symbols for repeats.
Codes read_codes(LsbBitReader& in) {
  const std::size_t literal_count = in.read(5) + 257;
  const std::size_t count = literal_count + in.read(5) + 1;
  if (literal_count > 286 || count - literal_count > 30)
    fail(in.position(), "the block has too many symbols");
  constexpr std::array order{16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};
  std::array<std::uint8_t, order.size()> header{};
  for (const int symbol : std::span(order).first(in.read(4) + 4))
    header[symbol] = static_cast<std::uint8_t>(in.read(3));
  const auto length_code = PrefixCoder::from_lengths(header);

  std::vector<std::uint8_t> bits;
  while (bits.size() < count) {
    const auto symbol = static_cast<std::uint8_t>(in.read(length_code));
    if (symbol == 16 && bits.empty()) fail(in.position(), "there is no length to repeat");
    if (symbol < 16) bits.push_back(symbol);
    if (symbol == 16) bits.insert(bits.end(), 3 + in.read(2), std::uint8_t{bits.back()});
    if (symbol == 17) bits.insert(bits.end(), 3 + in.read(3), 0);
    if (symbol == 18) bits.insert(bits.end(), 11 + in.read(7), 0);
  }
  if (bits.size() > count) fail(in.position(), "a repeat runs past the last symbol");
  return {PrefixCoder::from_lengths(std::span(bits).first(literal_count), {Incomplete::only_trivial}),
          PrefixCoder::from_lengths(std::span(bits).subspan(literal_count), {Incomplete::only_trivial})};
}

std::uint8_t* inflate_block(LsbBitReader& shared, const Codes& codes, Output& out, std::uint8_t* next) {
  LsbBitReader in = shared;  // a local reader stays in registers
  const std::uint8_t* const begin = out.begin();
  const std::uint8_t* const limit = out.limit();
  for (;;) {
    if (next >= limit) next = out.flush(next);
    const std::uint32_t symbol = in.read(codes.literals);
    if (symbol < end_of_block) {
      *next++ = static_cast<std::uint8_t>(symbol);
      continue;
    }
    if (symbol == end_of_block) break;
    if (symbol > end_of_block + lengths.size()) fail(in.position(), "the symbol stands for no length");
    const Bucket size = lengths[symbol - end_of_block - 1];
    const std::size_t length = size.base + in.read(size.extra_bits);
    const std::uint32_t far = in.read(codes.distances);
    if (far >= distances.size()) fail(in.position(), "the symbol stands for no distance");
    const std::size_t distance = distances[far].base + in.read(distances[far].extra_bits);
    if (distance > static_cast<std::size_t>(next - begin))
      fail(in.position(), "a match begins before the data");
    copy_match(next, distance, length);
    next += length;
  }
  shared = in;
  return next;
}

std::uint8_t* copy_stored_block(LsbBitReader& in, std::uint8_t* next) {
  in.align();
  const std::size_t size = in.read(16);
  if (in.read(16) != 0xffff - size) fail(in.position(), "the two sizes of a stored block disagree");
  in.read_bytes({next, size});
  return next + size;
}

void inflate(LsbBitReader& in, Output& out) {
  static const Codes fixed = fixed_codes();
  std::uint8_t* next = out.begin();
  for (bool is_last = false; !is_last;) {
    is_last = in.read(1) == 1;
    switch (in.read(2)) {
      case 0:
        next = copy_stored_block(in, next >= out.limit() ? out.flush(next) : next);
        break;
      case 1:
        next = inflate_block(in, fixed, out, next);
        break;
      case 2:
        next = inflate_block(in, read_codes(in), out, next);
        break;
      default:
        fail(in.position(), "the block is of no known type");
    }
  }
  out.flush(next);
}

void read_header(LsbBitReader& in) {
  enum Flag { has_check = 2, has_extra = 4, has_name = 8, has_comment = 16, reserved = 0xe0 };
  std::uint32_t crc = 0;
  const auto byte = [&] {
    const auto value = static_cast<std::uint8_t>(in.read(8));
    crc = crc32(crc, {&value, 1});
    return value;
  };
  for (const int magic : {0x1f, 0x8b, 8}) {
    if (byte() != magic) fail(in.position() - 8, "this is not gzip");
  }
  const unsigned flags = byte();
  if ((flags & reserved) != 0) fail(in.position() - 8, "the header has unknown flags");
  for (int at = 0; at < 6; ++at) byte();  // the time, the level and the system
  if ((flags & has_extra) != 0) {
    unsigned size = byte();
    for (size += 256 * byte(); size > 0; --size) byte();
  }
  for (const Flag text : {has_name, has_comment}) {
    while ((flags & text) != 0 && byte() != 0) continue;
  }
  if ((flags & has_check) != 0 && in.read(16) != crc % 0x10000)
    fail(in.position() - 16, "the header is damaged");
}

void gunzip(std::istream& input, std::ostream& output) {
  codomata::ByteSource source = codomata::byte_source(input);
  LsbBitReader in(source);
  do {
    read_header(in);
    Output out(output);
    inflate(in, out);
    in.align();
    if (in.read(32) != out.crc) fail(in.position() - 32, "the checksum is wrong");
    if (in.read(32) != out.size) fail(in.position() - 32, "the size is wrong");
    while (in.peek(8) == 0 && !in.at_end()) in.skip(8);  // tapes are padded with zeros
  } while (!in.at_end());
}

}  // namespace

int main() try {
  std::ios::sync_with_stdio(false);
  gunzip(std::cin, std::cout);
  return std::cout.flush() ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "gunzip: " << error.what() << '\n';
  return 1;
}
