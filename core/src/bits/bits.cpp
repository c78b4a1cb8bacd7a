#include <algorithm>

#include <codomata/core/bits.hpp>

namespace codomata {

std::uint64_t BitSpan::field_by_bytes(std::size_t bit, unsigned width) const {
  std::uint64_t value = 0;
  while (width > 0) {
    const unsigned available = 8 - bit % 8;
    const unsigned taken = std::min(available, width);
    value = value << taken | (unsigned{data_[bit / 8]} >> (available - taken) & ((1U << taken) - 1));
    bit += taken;
    width -= taken;
  }
  return value;
}

std::string BitSpan::to_string() const {
  std::string text(size_, '0');
  for (std::size_t at = 0; at < size_; ++at) text[at] = field(at, 1) == 0 ? '0' : '1';
  return text;
}

void BitWriter::write(BitSpan bits) {
  if (bits.empty()) return;
  if (size_ % 8 == 0 && bits.offset() == 0) {
    std::memcpy(room(bits.bytes().size()), bits.bytes().data(), bits.bytes().size());
    resize(size_ + bits.size());
    return;
  }
  for (std::size_t at = 0; at < bits.size(); at += 56) {
    const auto width = static_cast<unsigned>(std::min<std::size_t>(56, bits.size() - at));
    write_short(bits.field(at, width), width);
  }
}

void BitWriter::resize(std::size_t size) {
  size_ = size;
  if (size % 8 != 0) data_[size / 8] &= static_cast<std::uint8_t>(0xff00U >> (size % 8));
}

void BitWriter::drop_first_bytes(std::size_t count) {
  if (count == 0) return;
  size_ -= count * 8;
  std::memmove(data_.get(), data_.get() + count, (size_ + 7) / 8);
}

void BitWriter::grow(std::size_t capacity) {
  capacity = std::max({capacity, capacity_ * 2, std::size_t{64}});
  auto data = std::make_unique_for_overwrite<std::uint8_t[]>(capacity);
  if (size_ > 0) std::memcpy(data.get(), data_.get(), (size_ + 7) / 8);
  data_ = std::move(data);
  capacity_ = capacity;
}

void BitWriter::swap(BitWriter& other) noexcept {
  std::swap(data_, other.data_);
  std::swap(capacity_, other.capacity_);
  std::swap(size_, other.size_);
}

}  // namespace codomata
