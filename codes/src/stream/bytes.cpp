#include "bytes.hpp"

#include <algorithm>
#include <istream>
#include <ostream>

#include <codomata/core/errors.hpp>

namespace codomata {

std::span<std::uint8_t> StreamInput::read(std::span<std::uint8_t> bytes) {
  const std::size_t held = std::min(bytes.size(), ahead_.size());
  std::copy_n(ahead_.begin(), held, bytes.begin());
  ahead_ = ahead_.subspan(held);
  if (in_ == nullptr) return bytes.first(held);
  in_->read(reinterpret_cast<char*>(bytes.data() + held), static_cast<std::streamsize>(bytes.size() - held));
  if (in_->bad()) throw InputError("the input cannot be read");
  return bytes.first(held + static_cast<std::size_t>(in_->gcount()));
}

std::span<const std::uint8_t> StreamInput::take(std::size_t count, std::vector<std::uint8_t>& buffer) {
  if (in_ == nullptr) {
    count = std::min(count, ahead_.size());
    return std::exchange(ahead_, ahead_.subspan(count)).first(count);
  }
  std::size_t filled = 0;
  for (std::size_t wanted = 0; filled == wanted && filled < count;) {
    wanted = std::min(count, filled + std::max(filled, 8 * chunk_bytes));
    if (buffer.size() < wanted) buffer.resize(wanted);
    filled += read(std::span(buffer).first(wanted).subspan(filled)).size();
  }
  return std::span(buffer).first(filled);
}

std::span<const std::uint8_t> StreamInput::peek(std::size_t count) {
  if (in_ != nullptr && ahead_.size() < count) {
    std::vector<std::uint8_t> bytes(count);
    bytes.resize(read(bytes).size());
    ahead_ = peeked_ = std::move(bytes);
  }
  return ahead_.first(std::min(count, ahead_.size()));
}

void StreamOutput::write(std::span<const std::uint8_t> bytes) const {
  if (memory_ != nullptr) return memory_->write(bytes);
  if (bytes.empty()) return;
  out_->write(reinterpret_cast<const char*>(bytes.data()), static_cast<std::streamsize>(bytes.size()));
  if (!*out_) throw InputError("the output cannot be written");
}

void StreamOutput::drain(BitWriter& bits) const {
  write(bits.bits().bytes().first(bits.size() / 8));
  bits.drop_first_bytes(bits.size() / 8);
}

}  // namespace codomata
