#include <fmt/core.h>

#include <codomata/core/detail/dispatch.hpp>

#include "parts.hpp"

namespace codomata {
namespace {

// Since the two do not overlap, the compiler can move several fields at once.
void load_fields(const std::uint8_t* __restrict bytes, std::size_t count, std::uint64_t* __restrict values) {
  for (std::size_t at = 0; at < count; ++at) values[at] = load_big_endian(bytes + 8 * at);
}

// Where decoded values go: a vector that grows, or the caller's span.
struct ValueSink {
  // Room for `count` more, which stay there once `used` has moved on.
  [[nodiscard]] std::span<std::uint64_t> room(std::size_t count) const {
    if (growing != nullptr) growing->resize(used + count);
    const std::span<std::uint64_t> all = growing != nullptr ? *growing : fixed;
    if (count > all.size() - used)
      throw DataError(fmt::format("the message has more than {} values", all.size()));
    return all.subspan(used, count);
  }

  std::vector<std::uint64_t>* growing = nullptr;
  std::span<std::uint64_t> fixed{};
  std::size_t used = 0;
  BitWriter fields{};
};

// The chunks are short enough for their fields to stay in the cache until they are copied.
void decode_in_chunks(Transcoder decoder, BitSpan message, ValueSink& sink) {
  constexpr std::size_t chunk = 8 * 5 * 3360;  // whole lanes of the bimachine
  const auto hand_over = [&] {
    const std::span<std::uint64_t> values = sink.room(sink.fields.size() / 64);
    with_best_instructions(
        [&] { load_fields(sink.fields.bits().bytes().data(), values.size(), values.data()); });
    sink.used += values.size();
    sink.fields.clear();
  };
  sink.fields.clear();
  for (std::size_t length = chunk - message.offset(); !message.empty(); length = chunk) {
    length = std::min(length, message.size());
    decoder.feed(message.first(length), sink.fields);
    hand_over();
    message = message.after(length);
  }
  decoder.finish(sink.fields);
  hand_over();
}

// Cuts the message after bytes without a flag. A piece with a word that the table lacks goes to `decoder` as
// a message of its own. False if that fails.
bool decode_groups(const detail::NumberReadTable& table, const Transcoder& decoder,
                   std::span<const std::uint8_t> bytes, ValueSink& sink) try {
  const auto ends_word = [](std::uint8_t byte) { return byte < 0x80; };
  while (!bytes.empty()) {
    auto piece = bytes.first(std::min(bytes.size(), detail::NumberReadTable::most_group_bytes));
    while (!piece.empty() && !ends_word(piece.back())) piece = piece.first(piece.size() - 1);
    if (piece.empty()) return false;
    const std::span<std::uint64_t> values = sink.room(with_best_instructions([&] {
      std::uint16_t count = 0;  // narrow, so that a vector holds many
      for (const std::uint8_t byte : piece)
        count = static_cast<std::uint16_t>(count + (ends_word(byte) ? 1 : 0));
      return count;
    }));
    if (table.read_groups(piece, values)) {
      sink.used += values.size();
    } else {
      decode_in_chunks(decoder, piece, sink);
    }
    bytes = bytes.subspan(piece.size());
  }
  return true;
} catch (const DataError&) {
  return false;
}

std::size_t decode_into(ValueSink sink, const IntegerCode& code, const detail::NumberReadTable* groups,
                        BitSpan message) {
  const Transcoder decoder = code.decoder();
  if (groups != nullptr && decode_groups(*groups, decoder, message.bytes(), sink)) return sink.used;
  sink.used = 0;
  decode_in_chunks(decoder, message, sink);
  return sink.used;
}

}  // namespace

const detail::NumberReadTable* IntegerCode::group_table(BitSpan message) const {
  if (message.offset() != 0 || message.size() % 8 != 0) return nullptr;
  const bool has_groups = parts_->has_groups.get([&] {
    return detail::NumberReadTable::has_groups(parts_->guarded_code().decoder_graph()) && parts_->is_prefix();
  });
  return has_groups ? &read_table() : nullptr;
}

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
  decode_into({.growing = &values}, *this, group_table(message), message);
  return values;
}

std::size_t IntegerCode::decode(BitSpan message, std::span<std::uint64_t> values) const {
  return decode_into({.fixed = values}, *this, group_table(message), message);
}

}  // namespace codomata
