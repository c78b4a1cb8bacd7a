#include <algorithm>
#include <array>
#include <istream>
#include <vector>

#include <codomata/core/bit_reader.hpp>
#include <codomata/core/detail/first_error.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {

ByteSource byte_source(std::istream& in) {
  constexpr std::size_t chunk_size = 1 << 16;
  return [&in, chunk = std::vector<std::uint8_t>(chunk_size)]() mutable {
    in.read(reinterpret_cast<char*>(chunk.data()), chunk_size);
    if (in.bad()) throw InputError("the input cannot be read");
    return std::span<const std::uint8_t>(chunk).first(static_cast<std::size_t>(in.gcount()));
  };
}

void ReadFault::raise() const {
  constexpr std::array causes{"the stream ends inside a field",
                              "the stream ends inside a codeword",
                              "no codeword has '0' here",
                              "no codeword has '1' here",
                              "the codeword stands for a value above 2^64 - 1",
                              "the codeword stands for a value that the coder's type cannot hold"};
  const char* const text = causes.at(static_cast<std::size_t>(cause));
  throw DataError("bit", position, cause == Cause::field_cut ? text : text + word_start_note("bit", start));
}

template <BitOrder Order>
bool BasicBitReader<Order>::has_byte() {
  if (next_ == end_ && source_ != nullptr) {
    const std::span<const std::uint8_t> chunk = (*source_)();
    if (chunk.empty()) source_ = nullptr;
    next_ = chunk.data();
    end_ = next_ + chunk.size();
    end_position_ += 8 * chunk.size();
  }
  return next_ != end_;
}

template <BitOrder Order>
BasicBitReader<Order> BasicBitReader<Order>::refilled_by_bytes(BasicBitReader reader) {
  while (reader.has_byte()) {
    const unsigned unused = reader.next_ + 1 == reader.end_ ? reader.unused_ : 0;
    const std::uint64_t bits = Window::field(Window::of_field(*reader.next_, 8), 8 - unused);
    reader.window_ |= Window::delayed(Window::of_field(bits, 8 - unused), reader.count_);
    if (reader.count_ >= detail::window_bits) break;
    ++reader.next_;
    reader.count_ += 8 - unused;
    reader.end_position_ -= unused;
  }
  return reader;
}

template <BitOrder Order>
auto BasicBitReader<Order>::field_cut(const BasicBitReader& ahead) const -> Step<std::uint64_t> {
  return {is_left_behind_by(ahead) ? ahead : *this,
          ReadFault{ReadFault::Cause::field_cut, position(), position()}};
}

template <BitOrder Order>
auto BasicBitReader<Order>::after_wide_field(BasicBitReader start, unsigned width) -> Step<std::uint64_t> {
  const std::uint64_t field = start.peek(width);
  const auto [ahead, outcome] = after_bits(start, width);
  return {ahead, outcome ? field : outcome};
}

template <BitOrder Order>
auto BasicBitReader<Order>::after_bits(BasicBitReader start, std::uint64_t count) -> Step<std::uint64_t> {
  start.refill();
  BasicBitReader ahead = start;
  if (count > ahead.count_) {
    count -= std::exchange(ahead.count_, 0);
    ahead.window_ = 0;
    // The last 1 to 8 bits are left to the window, which knows whether their byte has them.
    while (count > 8 && ahead.has_byte()) {
      const auto bytes = std::min<std::uint64_t>((count - 1) / 8, ahead.end_ - ahead.next_);
      ahead.next_ += bytes;
      count -= 8 * bytes;
    }
    ahead.refill();
    if (count > ahead.count_) return start.field_cut(ahead);
  }
  ahead.take(static_cast<unsigned>(count));
  return {ahead, std::uint64_t{0}};
}

template <BitOrder Order>
auto BasicBitReader<Order>::after_bytes(BasicBitReader start, std::span<std::uint8_t> bytes)
    -> Step<std::uint64_t> {
  start.refill();
  BasicBitReader ahead = start;
  while (!bytes.empty()) {
    // Past an empty window, all but the last byte of a chunk can be copied.
    const auto whole = ahead.count_ == 0 && ahead.has_byte()
                           ? std::min<std::size_t>(bytes.size(), ahead.end_ - ahead.next_ - 1)
                           : 0;
    if (whole > 0) {
      std::memcpy(bytes.data(), std::exchange(ahead.next_, ahead.next_ + whole), whole);
      ahead.window_ = 0;
    } else if (const auto byte = ahead.try_read(8)) {
      bytes[0] = static_cast<std::uint8_t>(*byte);
    } else {
      return start.field_cut(ahead);
    }
    bytes = bytes.subspan(std::max<std::size_t>(whole, 1));
  }
  return {ahead, std::uint64_t{0}};
}

template class BasicBitReader<BitOrder::high_first>;
template class BasicBitReader<BitOrder::low_first>;

}  // namespace codomata
