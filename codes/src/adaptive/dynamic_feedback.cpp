#include <array>
#include <deque>

#include <fmt/core.h>

#include "model/feedback_stream.hpp"
#include "stream_codec.hpp"

namespace codomata {
namespace {

// Block d stands for the byte d places back. The copies of a byte in the window are its choices, the
// nearest first. Block 0 is followed by a byte that the window lacks.
void encode_with_window(unsigned length, BitSpan message, BitWriter& output) {
  const std::span<const std::uint8_t> bytes = message.bytes();
  const std::size_t window = (std::size_t{1} << length) - 1;
  std::vector<std::deque<std::size_t>> copies(UINT8_MAX + 1);
  FeedbackStream stream(length);
  std::size_t first = bytes.size();  // of the window
  for (std::size_t at = bytes.size(); at-- > 0;) {
    for (; first > 0 && first + window > at; --first) copies[bytes[first - 1]].push_back(first - 1);
    std::deque<std::size_t>& earlier = copies[bytes[at]];
    earlier.pop_front();
    const std::uint32_t choice =
        stream.take_choice(static_cast<std::uint32_t>(std::max<std::size_t>(earlier.size(), 1)));
    if (earlier.empty()) stream.put({bytes[at], 8});
    stream.put_block(earlier.empty() ? 0 : static_cast<std::uint32_t>(at - earlier[choice]));
  }
  stream.write(output);
}

class DynamicFeedbackDecoder {
 public:
  explicit DynamicFeedbackDecoder(unsigned length)
      : length_(length), window_((1U << length) - 1), history_(window_ + 1) {}

  void take(bool bit, BitWriter& output) {
    held_ = {2 * held_.bits + (bit ? 1 : 0), held_.length + 1};
    is_at_an_end_ = false;
    if (awaits_byte_) {
      if (held_.length == 8) take_new_byte(output);
      return;
    }
    while (held_.length == length_) take_block(output);
  }

  [[nodiscard]] bool is_at_an_end() const { return is_at_an_end_; }

 private:
  struct Copy {
    std::uint8_t byte = 0;
    std::uint32_t number = 0;  // among the copies of its byte, modulo 2^32
  };

  struct Tally {
    std::uint32_t in_all = 0;
    std::uint32_t in_window = 0;
  };

  void take_block(BitWriter& output) {
    const std::uint32_t distance = std::exchange(held_, {}).bits;
    awaits_byte_ = distance == 0;
    if (awaits_byte_) return;
    if (distance > size_) throw DataError("a block points before the start of the message");
    const Copy copy = history_[(size_ - distance) & window_];
    const Tally tally = tallies_[copy.byte];
    const std::uint32_t choice = tally.in_all - 1 - copy.number;
    // Such a block would put itself back for ever.
    if (tally.in_window == window_ && choice != 0) throw DataError("a block stands for a run without end");
    held_ = phased_in(choice, tally.in_window);
    emit(copy.byte, output);
  }

  void take_new_byte(BitWriter& output) {
    const auto byte = static_cast<std::uint8_t>(std::exchange(held_, {}).bits);
    if (tallies_[byte].in_window > 0)
      throw DataError(fmt::format("the byte {} is sent as new, but is in the window", byte));
    awaits_byte_ = false;
    emit(byte, output);
  }

  void emit(std::uint8_t byte, BitWriter& output) {
    output.write(byte, 8);
    if (size_ >= window_) --tallies_[history_[(size_ - window_) & window_].byte].in_window;
    history_[size_++ & window_] = {byte, tallies_[byte].in_all++};
    ++tallies_[byte].in_window;
    is_at_an_end_ = held_.bits == 0;  // the last symbol takes its first choice
  }

  unsigned length_;
  std::uint32_t window_;
  std::vector<Copy> history_;
  std::array<Tally, UINT8_MAX + 1> tallies_{};
  std::uint64_t size_ = 0;
  ShortWord held_;
  bool awaits_byte_ = false;
  bool is_at_an_end_ = true;
};

}  // namespace

std::unique_ptr<Codec> dynamic_feedback(std::uint64_t length) {
  constexpr std::uint64_t longest = 16;
  if (length < 2 || length > longest) {
    throw InputError(
        fmt::format("a block of dynamic-feedback has from 2 to {} bits, not {}", longest, length));
  }
  const auto bits = static_cast<unsigned>(length);
  return stream_codec(
      {fmt::format("dynamic-feedback:{}", bits),
       "its blocks change their meaning with every byte of a long window",
       [bits](SymbolForm, const Limits& limits) {
         return WholeMessageStage{std::bind_front(encode_with_window, bits), limits};
       },
       [bits](SymbolForm) { return BitByBit<DynamicFeedbackDecoder>{DynamicFeedbackDecoder(bits)}; }});
}

}  // namespace codomata
