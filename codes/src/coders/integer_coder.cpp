#include <memory_resource>

#include <fmt/core.h>

#include <codomata/codes/integer/coder.hpp>

#include "integer/parts.hpp"

namespace codomata {

const detail::NumberReadTable& IntegerCode::read_table() const {
  const auto& table = parts_->read_table.get([&] {
    parts_->require_prefix("the end of a word depends on what follows: decode whole messages");
    return detail::NumberReadTable(parts_->guarded_code().decoder_graph());
  });
  ready_table_->store(&table, std::memory_order_release);
  return table;
}

const detail::NumberWriteTable& IntegerCode::write_table() const {
  return parts_->write_table.get([&] { return detail::NumberWriteTable(parts_->written_graph()); });
}

// The runners stream whole messages, and cannot stop at the end of a word. This follows the graph from its
// root back to it, on every path at once where the graph is nondeterministic. With LazySearch it takes
// 3.6 times the instructions, and allocates.
template <BitOrder Order>
Outcome<std::uint64_t, ReadFault> IntegerCode::walk(BasicBitReader<Order>& in) const {
  using enum ReadFault::Cause;
  struct Reading {
    StateId state;
    WideNumber sum;
  };
  constexpr std::size_t most_guesses = IntegerGraph::longest_ranked_word + 1;  // of a built-in code
  std::array<std::byte, 2 * (most_guesses + 1) * sizeof(Reading)> memory;      // NOLINT: it is only room
  std::pmr::monotonic_buffer_resource stack(memory.data(), memory.size());
  std::pmr::vector<Reading> readings(&stack);
  std::pmr::vector<Reading> longer(&stack);
  readings.reserve(most_guesses);
  longer.reserve(most_guesses);

  const Transducer& graph = parts_->guarded_code().decoder_graph();
  const StateId root = graph.initial_states()[0];
  const std::uint64_t start = in.position();
  for (readings.push_back({root, 0});; readings.swap(longer)) {
    const auto bit = in.try_read(1);
    if (!bit) return ReadFault{word_cut, in.position(), start};
    longer.clear();
    for (const Reading& reading : readings) {
      for (const EdgeId edge : graph.edges_reading(reading.state, static_cast<Letter>(*bit))) {
        const WideNumber sum = reading.sum + graph.addend(edge);
        if (graph.target(edge) == root && sum < beyond_64_bits) return static_cast<std::uint64_t>(sum);
        if (graph.target(edge) == root) return ReadFault{value_too_large, in.position() - 1, start};
        longer.push_back({graph.target(edge), sum});
      }
    }
    if (longer.empty())
      return ReadFault{*bit == 0 ? unexpected_zero : unexpected_one, in.position() - 1, start};
  }
}

template <std::integral Integer>
BasicIntegerCoder<Integer>::BasicIntegerCoder(AnyCode code) : code_(std::move(code)) {
  constexpr IntegerValue greatest_offset = IntegerValue{1} << 62;
  const IntegerCodec* const codec = code_.integers();
  if (codec == nullptr)
    throw InputError("an IntegerCoder takes an integer code; a PrefixCoder takes a table");
  if (std::is_unsigned_v<Value> && (codec->min_value() < 0 || codec->sign()))
    throw InputError("this code has negative values, so it needs a SignedCoder");
  if (codec->offset() > greatest_offset || codec->offset() < -greatest_offset)
    throw InputError("a coder takes no offset beyond 2^62");
  reading_ = &codec->integer_code().read_table();
  writing_ = &codec->integer_code().write_table();
  offset_ = static_cast<std::uint64_t>(codec->offset());
  sign_ = codec->sign();
}

template <std::integral Integer>
template <BitOrder Order>
Outcome<Integer, ReadFault> BasicIntegerCoder<Integer>::walk(BasicBitReader<Order>& in) const {
  const IntegerCodec& codec = *code_.integers();
  const std::uint64_t start = in.position();
  const auto number = codec.integer_code().walk(in);
  if (!number) return number.witness();
  const IntegerValue value = codec.value_of(*number);
  if (value == static_cast<Value>(value)) return static_cast<Value>(value);
  return ReadFault{ReadFault::Cause::value_beyond_type, in.position() - 1, start};
}

template <std::integral Integer>
template <BitOrder Order>
void BasicIntegerCoder<Integer>::spell(BasicBitWriter<Order>& out, Value value) const {
  const auto put = [&](std::uint64_t bits, unsigned length) {
    out.write(Order == BitOrder::high_first ? bits : reverse_bits(bits) >> (64 - length), length);
  };
  const IntegerCodec& codec = *code_.integers();
  thread_local BitWriter word;  // kept, so that it need not allocate again
  word.clear();
  try {
    const std::uint64_t number = codec.number_of(value);
    const detail::Field found = writing_->search_word_of(number);
    if (found.length == detail::not_in_table) codec.integer_code().write(number, word);
    if (found.length != detail::not_in_table) word.write(found.bits, found.length);
  } catch (const DataError& error) {
    throw DataError("bit", out.position(), error.what());
  }
  for (std::size_t at = 0; at < word.size(); at += detail::window_bits) {
    const auto length = static_cast<unsigned>(std::min<std::size_t>(detail::window_bits, word.size() - at));
    put(word.bits().field(at, length), length);
  }
}

template Outcome<std::uint64_t, ReadFault> IntegerCode::walk(MsbBitReader&) const;
template class BasicIntegerCoder<std::uint64_t>;
template class BasicIntegerCoder<std::int64_t>;
template Outcome<std::uint64_t, ReadFault> IntegerCoder::walk(MsbBitReader&) const;
template Outcome<std::uint64_t, ReadFault> IntegerCoder::walk(LsbBitReader&) const;
template Outcome<std::int64_t, ReadFault> SignedCoder::walk(MsbBitReader&) const;
template Outcome<std::int64_t, ReadFault> SignedCoder::walk(LsbBitReader&) const;
template void IntegerCoder::spell(MsbBitWriter&, std::uint64_t) const;
template void IntegerCoder::spell(LsbBitWriter&, std::uint64_t) const;
template void SignedCoder::spell(MsbBitWriter&, std::int64_t) const;
template void SignedCoder::spell(LsbBitWriter&, std::int64_t) const;

}  // namespace codomata
