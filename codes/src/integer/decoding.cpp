#include <fmt/core.h>

#include <codomata/core/detail/dispatch.hpp>

#include "parts.hpp"

namespace codomata {
namespace {

// Since the two do not overlap, the compiler can move several fields at once.
void load_fields(const std::uint8_t* __restrict bytes, std::size_t count, std::uint64_t* __restrict values) {
  for (std::size_t at = 0; at < count; ++at) values[at] = load_big_endian(bytes + 8 * at);
}

// The chunks are short enough for their fields to stay in the cache until they are copied to the
// span that `room_for` gives.
void decode_in_chunks(Transcoder decoder, BitSpan message, const std::invocable<std::size_t> auto& room_for) {
  constexpr std::size_t chunk = 1 << 17;
  BitWriter fields;
  const auto hand_over = [&] {
    const std::span<std::uint64_t> values = room_for(fields.size() / 64);
    with_best_instructions([&] { load_fields(fields.bits().bytes().data(), values.size(), values.data()); });
    fields.clear();
  };
  for (std::size_t length = chunk - message.offset(); !message.empty(); length = chunk) {
    length = std::min(length, message.size());
    decoder.feed(message.first(length), fields);
    hand_over();
    message = message.after(length);
  }
  decoder.finish(fields);
  hand_over();
}

}  // namespace

Transcoder IntegerCode::decoder(std::optional<DecoderKind> kind) const {
  const auto derive = [&] {
    // A sliding window would take a guard for a codeword.
    const Code& graph = kind == DecoderKind::sliding_block ? code() : parts_->guarded_code();
    return stream_decoder(graph, Packing::of_sums(), kind, parts_->limits);
  };
  return kind ? derive() : parts_->best_decoder.get(derive);
}

std::vector<std::uint64_t> IntegerCode::decode(BitSpan message) const {
  std::vector<std::uint64_t> values;
  decode_in_chunks(decoder(), message, [&](std::size_t count) {
    values.resize(values.size() + count);
    return std::span(values).last(count);
  });
  return values;
}

std::size_t IntegerCode::decode(BitSpan message, std::span<std::uint64_t> values) const {
  std::size_t used = 0;
  decode_in_chunks(decoder(), message, [&](std::size_t count) {
    if (count > values.size() - used)
      throw DataError(fmt::format("the message has more than {} values", values.size()));
    used += count;
    return values.first(used).last(count);
  });
  return used;
}

}  // namespace codomata
