// Writes someone else's format: fields of bits, and between them the symbols of any prefix code.
#pragma once

#include <codomata/core/bit_reader.hpp>

namespace codomata {

/// Takes the next bytes of a stream.
using ByteSink = std::function<void(std::span<const std::uint8_t>)>;

/// Writes to `out`, which must outlive it. It throws InputError if that fails.
[[nodiscard]] ByteSink byte_sink(std::ostream& out);

/// The mirror of BasicBitReader, and like it made to live in registers. It never touches a byte outside its
/// memory, and never allocates, but it may overwrite any of that memory which lies ahead.
template <BitOrder Order>
class BasicBitWriter {
 public:
  /// A write that does not fit throws DataError, with the position, and leaves the writer where it was.
  explicit BasicBitWriter(std::span<std::uint8_t> memory)
      : next_(memory.data()),
        quick_end_(next_ + (memory.size() < 8 ? 0 : memory.size() - 7)),
        memory_(memory) {}
  /// The same memory is used again and again, and `sink` is given what it holds. Both must outlive the
  /// writer. Precondition: the memory is not empty.
  BasicBitWriter(std::span<std::uint8_t> memory, ByteSink& sink) : BasicBitWriter(memory) {
    has_sink_ = true;
    sink_ = &sink;
  }

  /// The bits that have been written.
  [[nodiscard]] std::uint64_t position() const { return 8 * (drained_ + filled().size()) + count_; }

  /// The low `width` bits of `value`. Precondition: width <= 64.
  [[gnu::always_inline]] void write(std::uint64_t value, unsigned width) {
    put({width < 64 ? value & ((std::uint64_t{1} << width) - 1) : value, width});
  }
  /// Throws DataError, with the position, if the code has no word for `value`.
  template <SymbolCoder Coder>
  [[gnu::always_inline]] void write(const Coder& coder, typename Coder::Value value) {
    const detail::Field word = coder.template word_of<Order>(value);
    if (word.length <= detail::window_bits) [[likely]]
      return put(word);
    *this = after_rare_word(*this, coder, value);
  }
  void write_bytes(std::span<const std::uint8_t> bytes) {
    BasicBitWriter ahead = *this;
    for (const std::uint8_t byte : bytes) ahead.put({byte, 8});
    *this = ahead;
  }
  /// Fills the last byte with the low bits of `padding`: 0 for zeros, 0xff for ones.
  void align(std::uint8_t padding = 0) {
    if (count_ > 0) write(padding, 8 - count_);
  }

  /// Aligns, and hands the rest to the sink. Returns the part of the memory that then holds the stream: all
  /// of it without a sink, and nothing with one.
  std::span<std::uint8_t> finish(std::uint8_t padding = 0) {
    align(padding);
    if (has_sink_) *this = drained(*this);
    return filled();
  }

 private:
  using Window = detail::Window<Order>;

  [[nodiscard]] std::span<std::uint8_t> filled() const { return {memory_.data(), next_}; }

  // One store of 8 bytes and no loop. The bits of a byte that is not whole are stored again with the next.
  [[gnu::always_inline]] void put(detail::Field field) {
    if (field.length > detail::window_bits || next_ >= quick_end_) [[unlikely]] {
      *this = after_field_by_bytes(*this, field);
      return;
    }
    if constexpr (Window::is_high_first) {
      pending_ = pending_ << field.length | field.bits;
      count_ += field.length;
      Window::store(next_, Window::of_field(pending_, count_));
    } else {
      pending_ |= field.bits << count_;
      count_ += field.length;
      Window::store(next_, pending_);
      pending_ >>= count_ & ~7U;
    }
    next_ += count_ / 8;
    count_ %= 8;
  }

  template <class Coder>
  [[gnu::noinline]] static BasicBitWriter after_rare_word(BasicBitWriter writer, const Coder& coder,
                                                          typename Coder::Value value) {
    coder.spell(writer, value);
    return writer;
  }
  static BasicBitWriter after_field_by_bytes(BasicBitWriter writer, detail::Field field);
  static BasicBitWriter drained(BasicBitWriter writer);

  // Narrow members stand between the busy ones. Side by side, g++ would keep two in one vector register.
  std::uint64_t pending_ = 0;  // its low `count_` bits are the field that begins the byte at `next_`
  unsigned count_ = 0;
  std::uint8_t* next_;
  bool has_sink_ = false;
  std::uint8_t* quick_end_;  // before it there is room to store 8 bytes
  std::span<std::uint8_t> memory_;
  std::uint64_t drained_ = 0;  // the bytes that the sink has taken
  ByteSink* sink_ = nullptr;
};

using MsbBitWriter = BasicBitWriter<BitOrder::high_first>;
using LsbBitWriter = BasicBitWriter<BitOrder::low_first>;

}  // namespace codomata
