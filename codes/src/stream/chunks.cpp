#include "chunks.hpp"

#include <algorithm>

#include <codomata/core/progress.hpp>

namespace codomata {
namespace {

void drop_first_bits(BitWriter& bits, std::size_t count) {
  bits.drop_first_bytes(count / 8);
  if (count % 8 == 0) return;
  BitWriter rest;
  rest.write(bits.bits().after(count % 8));
  bits.clear();
  bits.write(rest.bits());
}

std::size_t most_fields_for_a_letter(const Codec& codec) {
  try {
    const Transducer& graph = codec.code().graph();
    std::size_t most = 1;
    for (const EdgeId edge : graph.edges())
      most = std::max(most, graph.output(edge).size() / graph.input(edge).size());
    return most;
  } catch (const Error&) {
    return 1 << 12;  // it has no graph, and the adaptive methods stay below this
  }
}

}  // namespace

std::uint64_t count_symbols(const PlainSide& side, BitSpan fields) {
  if (!side.separator) return fields.size() / side.width;
  std::uint64_t count = 0;
  for (std::size_t bit = 0; bit + side.width <= fields.size(); bit += side.width) {
    count += fields.field(bit, side.width) == *side.separator ? 1 : 0;
  }
  return count;
}

bool FieldInput::next(BitWriter& fields) {
  if (fault_) throw DataError(*fault_);
  if (is_at_end_) return false;
  report_progress({"the stream"});
  BitWriter& bytes = side_.reader ? bytes_ : fields;
  bytes.clear();
  bytes.resize(in_.read({bytes.room(chunk_bytes), chunk_bytes}).size() * 8);
  is_at_end_ = bytes.size() < chunk_bytes * 8;
  if (side_.reader) {
    fields.clear();
    try {
      side_.reader->feed(bytes.bits(), fields);
      if (is_at_end_) side_.reader->finish(fields);
    } catch (const DataError& error) {
      fault_ = error;
    }
  }
  symbols_ += count_symbols(side_, fields.bits());
  return true;
}

void FieldOutput::count(BitSpan fields) {
  report_progress({"the stream"});
  symbols_ += count_symbols(side_, fields);
}

void FieldOutput::flush(BitWriter& fields) {
  const BitSpan whole = fields.bits().first(fields.size() / side_.width * side_.width);
  count(whole);
  if (!side_.writer) return out_.drain(fields);
  // In slices, since a short field can have a long name.
  const std::size_t slice = std::size_t{1024} * side_.width;
  try {
    for (std::size_t bit = 0; bit < whole.size(); bit += slice) {
      side_.writer->feed(whole.after(bit).first(std::min(slice, whole.size() - bit)), bytes_);
      if (bytes_.size() >= chunk_bytes * 8) out_.drain(bytes_);
    }
  } catch (const DataError&) {
    fields.clear();
    throw;
  }
  drop_first_bits(fields, whole.size());
  out_.drain(bytes_);
}

void FieldOutput::finish() {
  flush();
  if (side_.writer) side_.writer->finish(bytes_);
  out_.drain(bytes_);
}

std::size_t slice_length(std::uint64_t longest_codeword) {
  constexpr std::uint64_t most_letters = 1 << 25;
  return std::max<std::uint64_t>(most_letters / longest_codeword / 8 * 8, 1);
}

std::size_t channel_slice_bits(const Codec& codec, const PlainSide& side) {
  constexpr std::size_t most_bits = 1 << 29;
  const std::size_t letters = most_bits / side.width / most_fields_for_a_letter(codec);
  return std::max<std::size_t>(letters / 8, 1) * 8 * letter_bits(codec);
}

void decode_in_slices(Transcoder& decoder, BitSpan channel, std::size_t slice_bits, BitWriter& fields,
                      FieldOutput& user) {
  for (; channel.size() > slice_bits; channel = channel.after(slice_bits)) {
    decoder.feed(channel.first(slice_bits), fields);
    user.flush(fields);
  }
  decoder.feed(channel, fields);
}

}  // namespace codomata
