// What the static and the dynamic form of redundancy feedback share.
#pragma once

#include <bit>
#include <functional>
#include <ranges>
#include <vector>

#include <codomata/core/bits.hpp>
#include <codomata/core/limits.hpp>

#include "phased_in.hpp"

namespace codomata {

// A stream that grows at its front, where there is always a whole block.
class FeedbackStream {
 public:
  explicit FeedbackStream(unsigned block_length) : block_length_(block_length) {}

  // Removes the word of phased_in() with which the stream begins, and returns its index. That is 0 in an
  // empty stream. Call put_block() afterwards.
  std::uint32_t take_choice(std::uint32_t count) {
    if (!has_block_) return 0;
    const auto length = static_cast<unsigned>(std::bit_width(count - 1));
    const std::uint32_t short_words = (1U << length) - count;
    const std::uint32_t head = block_ >> (block_length_ - length);
    const bool is_short = head / 2 < short_words;
    put({block_, block_length_ - length + (is_short ? 1 : 0)});
    return is_short ? head / 2 : head - short_words;
  }

  // Puts the low bits of a word in front.
  void put(ShortWord word) {
    for (unsigned bit = 0; bit < word.length; ++bit) backwards_.push_back((word.bits >> bit & 1) != 0);
  }

  void put_block(std::uint32_t block) {
    block_ = block;
    has_block_ = true;
  }

  void write(BitWriter& output) const {
    if (has_block_) output.write(block_, block_length_);
    for (const bool bit : std::views::reverse(backwards_)) output.write(bit ? 1 : 0, 1);
  }

 private:
  unsigned block_length_;
  std::uint32_t block_ = 0;
  bool has_block_ = false;
  std::vector<bool> backwards_;  // what follows the block
};

// The stage of an encoder that needs its whole message at once.
struct WholeMessageStage {
  void feed(BitSpan input, BitWriter& /*output*/) {
    limits.check(Limit::memory, (message.size() + input.size()) / 8,
                 "a message that is encoded from its end");
    message.write(input);
  }

  void finish(BitWriter& output) const { encode(message.bits(), output); }

  std::function<void(BitSpan, BitWriter&)> encode;
  Limits limits;
  BitWriter message{};
};

}  // namespace codomata
