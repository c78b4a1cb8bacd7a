#include <algorithm>
#include <ostream>

#include <codomata/core/bit_writer.hpp>
#include <codomata/core/errors.hpp>

namespace codomata {

ByteSink byte_sink(std::ostream& out) {
  return [&out](std::span<const std::uint8_t> bytes) {
    if (!out.write(reinterpret_cast<const char*>(bytes.data()), static_cast<std::streamsize>(bytes.size())))
      throw InputError("the output cannot be written");
  };
}

template <BitOrder Order>
BasicBitWriter<Order> BasicBitWriter<Order>::drained(BasicBitWriter writer) {
  if (!writer.filled().empty()) (*writer.sink_)(writer.filled());
  writer.drained_ += writer.filled().size();
  writer.next_ = writer.memory_.data();
  return writer;
}

template <BitOrder Order>
BasicBitWriter<Order> BasicBitWriter<Order>::after_field_by_bytes(BasicBitWriter writer,
                                                                  detail::Field field) {
  if (!writer.has_sink_ &&
      (writer.count_ + field.length + 7) / 8 > writer.memory_.size() - writer.filled().size())
    throw DataError("bit", writer.position(), "the output's memory is full");
  for (std::uint64_t window = Window::of_field(field.bits, field.length); field.length > 0;) {
    const unsigned count = std::min(field.length, 8 - writer.count_);
    const std::uint64_t bits = Window::field(window, count);
    writer.pending_ =
        Window::is_high_first ? writer.pending_ << count | bits : writer.pending_ | bits << writer.count_;
    writer.count_ += count;
    window = Window::after(window, count);
    field.length -= count;
    if (writer.count_ < 8) break;
    if (writer.filled().size() == writer.memory_.size()) writer = drained(writer);
    *writer.next_++ = static_cast<std::uint8_t>(std::exchange(writer.pending_, 0));
    writer.count_ = 0;
  }
  return writer;
}

template class BasicBitWriter<BitOrder::high_first>;
template class BasicBitWriter<BitOrder::low_first>;

}  // namespace codomata
