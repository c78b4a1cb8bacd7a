#include <random>
#include <sstream>

#include <doctest/doctest.h>

#include <codomata/core/bit_writer.hpp>
#include <codomata/core/bits.hpp>
#include <codomata/core/errors.hpp>

namespace codomata::testing {
namespace {

using Bytes = std::vector<std::uint8_t>;

// The definition, a bit at a time. Zeros follow the first `size` bits.
std::uint64_t field_at(BitOrder order, const Bytes& bytes, std::uint64_t size, std::uint64_t start,
                       unsigned width) {
  std::uint64_t field = 0;
  for (std::uint64_t at = start; at < start + width; ++at) {
    const bool is_high_first = order == BitOrder::high_first;
    const std::uint64_t bit = at < size ? bytes[at / 8] >> (is_high_first ? 7 - at % 8 : at % 8) & 1 : 0;
    field = is_high_first ? field << 1 | bit : field | bit << (at - start);
  }
  return field;
}

template <BitOrder Order>
void check_random_calls(BasicBitReader<Order> in, const Bytes& bytes, std::uint64_t size, bool has_source,
                        std::mt19937& random) {
  for (std::uint64_t position = 0, calls = 0; calls < 40; ++calls) {
    const auto width = static_cast<unsigned>(random() % 65);
    const auto kind = random() % 5;
    const std::uint64_t count =
        std::array<std::uint64_t, 5>{width, width, 3 * width, width / 2 * 8, -position % 8}.at(kind);
    REQUIRE(in.peek(width) == field_at(Order, bytes, size, position, width));
    REQUIRE(in.at_end() == (position == size));
    Bytes copy(width / 2);
    try {
      if (kind <= 1) CHECK(in.read(width) == field_at(Order, bytes, size, position, width));
      if (kind == 2) in.skip(count);
      if (kind == 3) in.read_bytes(copy);
      if (kind == 4)
        CHECK(in.align() == field_at(Order, bytes, size, position, static_cast<unsigned>(count)));
      for (std::size_t at = 0; kind == 3 && at < copy.size(); ++at)
        CHECK(copy[at] == field_at(Order, bytes, size, position + 8 * at, 8));
      position += count;
      REQUIRE(position <= size);
    } catch (const DataError& error) {
      REQUIRE(position + count > size);
      CHECK(error.position() == position);
      if (has_source && count > 56) return;
    }
    REQUIRE(in.position() == position);
  }
}

template <BitOrder Order>
void check_readers() {
  std::mt19937 random(1);
  for (int trial = 0; trial < 600; ++trial) {
    Bytes bytes(random() % 150);  // exactly so long, so that a sanitizer sees a read past it
    for (std::uint8_t& byte : bytes) byte = static_cast<std::uint8_t>(random());
    const std::uint64_t size = bytes.empty() ? 0 : 8 * bytes.size() - random() % 8;
    check_random_calls(BasicBitReader<Order>(bytes, size), bytes, size, false, random);
    Bytes chunk;
    ByteSource source = [&, next = bytes.begin()]() mutable {
      const auto start = next;
      next += std::min<std::ptrdiff_t>(1 + static_cast<int>(random() % 20), bytes.end() - next);
      chunk = Bytes(start, next);
      return std::span<const std::uint8_t>(chunk);
    };
    check_random_calls(BasicBitReader<Order>(source), bytes, 8 * bytes.size(), true, random);
  }
}

template <BitOrder Order>
void check_writers() {
  std::mt19937_64 random(2);
  for (int trial = 0; trial < 400; ++trial) {
    Bytes memory(random() % 60);
    Bytes small(1 + random() % 20);
    Bytes sunk;
    ByteSink sink = [&](std::span<const std::uint8_t> bytes) {
      sunk.insert(sunk.end(), bytes.begin(), bytes.end());
    };
    BasicBitWriter<Order> out(memory);
    BasicBitWriter<Order> streamed(small, sink);
    std::vector<std::pair<std::uint64_t, unsigned>> fields;
    for (int call = 0; call < 30; ++call) {
      const std::uint64_t value = random();
      const auto width = static_cast<unsigned>(random() % 65);
      if (out.position() + width > 8 * memory.size()) {
        CHECK_THROWS_AS(out.write(value, width), DataError);
        continue;
      }
      out.write(value, width);
      streamed.write(value, width);
      fields.emplace_back(width == 64 ? value : value % (std::uint64_t{1} << width), width);
    }
    REQUIRE(streamed.position() == out.position());
    const auto padding = static_cast<unsigned>(-out.position() % 8);
    fields.emplace_back((1U << padding) - 1, padding);
    const auto written = out.finish(0xff);
    CHECK(streamed.finish(0xff).empty());
    CHECK(std::ranges::equal(written, sunk));
    std::uint64_t position = 0;
    for (const auto& [value, width] : fields)
      CHECK(field_at(Order, sunk, 8 * sunk.size(), std::exchange(position, position + width), width) ==
            value);
    CHECK(position == 8 * sunk.size());
  }
}

}  // namespace

TEST_CASE("bit readers give what the definition does, from memory and from a source") {
  check_readers<BitOrder::high_first>();
  check_readers<BitOrder::low_first>();
}

TEST_CASE("bit writers give what the definition does, to memory and to a sink") {
  check_writers<BitOrder::high_first>();
  check_writers<BitOrder::low_first>();
}

TEST_CASE("fields have signs, faults are values, and iostreams serve") {
  std::istringstream file("\xe7\x80");
  ByteSource source = byte_source(file);
  MsbBitReader in(source);
  CHECK(in.read_signed(4) == -2);
  CHECK(in.read_signed(0) == 0);
  CHECK(in.read_signed(4) == 7);
  const auto cut = in.try_read(9);
  REQUIRE(!cut);
  CHECK(cut.witness().is_end_of_input());
  CHECK(cut.witness().position == 8);
  CHECK(*in.try_read(8) == 0x80);

  BitReader view(BitSpan("\xe7\x80").after(3).first(7));
  CHECK(view.read(3) == 1);
  CHECK(view.position() == 3);
  CHECK(view.rest().to_string() == "1110");
}

}  // namespace codomata::testing
