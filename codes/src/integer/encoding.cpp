#include <fmt/core.h>

#include <codomata/core/detail/dispatch.hpp>

#include "parts.hpp"

namespace codomata {
namespace {

// After a search that failed.
[[noreturn]] void refuse_value(const IntegerCode& code, const PathFinder& finder, std::uint64_t value,
                               const Limits& limits) {
  if (value < code.min_value() || value > code.max_value()) {
    const std::string remedy =
        value < code.min_value() ? fmt::format("; add an offset of {}", code.min_value() - value) : "";
    throw DataError(fmt::format("{} is outside the domain of {}, {} to {}{}", value, code.name(),
                                code.min_value(), code.max_value(), remedy));
  }
  limits.check(Limit::states, finder.moves(), "the search for a codeword");
  throw DataError(fmt::format("{} has no codeword for {}", code.name(), value));
}

// Writes the words of the values before the first that the table lacks, and returns their number.
std::size_t look_up_words(const auto& table, std::span<const std::uint64_t> values, BitWriter& output) {
  constexpr std::size_t chunk =
      4096;  // values; four go in at once if the last chunk had a byte or less for each
  return with_best_instructions([&] {
    const auto word_of = table.look_up();
    const std::uint64_t* next = values.data();
    const std::uint64_t* const end = next + values.size();
    bool are_words_short = false;
    for (const std::uint64_t* chunk_end = next; next == chunk_end && next != end;) {
      chunk_end += std::min<std::size_t>(chunk, end - next);
      const std::size_t size = output.size();
      BitPacker packer(output, chunk);
      while (are_words_short && chunk_end - next >= 4) {
        if (packer.put(word_of(next[0]), word_of(next[1]), word_of(next[2]), word_of(next[3]))) {
          next += 4;
        } else if (packer.put(word_of(*next))) {
          ++next;
        } else {
          break;
        }
      }
#pragma GCC unroll 4
      for (; next != chunk_end; ++next) {
        if (!packer.put(word_of(*next))) break;
      }
      packer.close(output);
      are_words_short = output.size() - size <= 8 * chunk;
    }
    return static_cast<std::size_t>(next - values.data());
  });
}

struct IntegerEncoder {
  void feed(BitSpan input, BitWriter& output) const {
    std::array<std::uint64_t, 512> values{};
    while (!input.empty()) {
      const std::size_t count = std::min(values.size(), input.size() / 64);
      for (std::size_t at = 0; at < count; ++at) values.at(at) = input.field(64 * at, 64);
      code.encode(std::span(values).first(count), output);
      input = input.after(count == 0 ? input.size() : 64 * count);
    }
  }
  void finish(BitWriter& /*output*/) const {}

  IntegerCode code;
};

}  // namespace

std::uint64_t IntegerCode::length(std::uint64_t value) const {
  PathFinder finder(parts_->search);
  if (const auto bits = finder.find_length(value, parts_->limits.states)) return *bits;
  refuse_value(*this, finder, value, parts_->limits);
}

void IntegerCode::encode(std::span<const std::uint64_t> values, BitWriter& output) const {
  constexpr std::size_t fewest_for_a_table = 256;
  const Limits& limits = parts_->limits;
  const WordTable* table = nullptr;
  if (values.size() >= fewest_for_a_table && limits.word_length >= PackedWord::longest) {
    table = &parts_->word_table.get([&]() -> WordTable {
      const Transducer graph = parts_->written_graph();
      if (const auto magnitudes = MagnitudeTable::of(graph)) return *magnitudes;
      if (detail::NumberReadTable::has_groups(graph)) return GroupTable{&write_table()};
      return StrideTable(parts_->search, [&] {
        return parts_->graph.transducer(parts_->words, IntegerGraph::Excess::dropped);
      });
    });
  }
  constexpr std::size_t misses_for_ranges = 256;  // of the table, after which a second one is worth building
  std::size_t misses = 0;
  const detail::NumberWriteTable* ranges = nullptr;
  PathFinder finder(parts_->search);
  for (; !values.empty(); values = values.subspan(1)) {
    if (table != nullptr) {
      const std::size_t count =
          std::visit([&](const auto& words) { return look_up_words(words, values, output); }, *table);
      constexpr std::array loops{TunedLoop::words_by_magnitude, TunedLoop::words_by_groups,
                                 TunedLoop::words_by_strides};
      note_work(loops.at(table->index()), count);
      values = values.subspan(count);
      if (values.empty()) break;
      if (ranges == nullptr && ++misses == misses_for_ranges) ranges = &write_table();
      const auto word =
          ranges != nullptr ? ranges->search_word_of(values[0]) : detail::Field{0, detail::not_in_table};
      if (word.length != detail::not_in_table && word.length <= limits.word_length) {
        output.write(word.bits, word.length);
        continue;
      }
    }
    if (!finder.find(values[0], limits.states)) refuse_value(*this, finder, values[0], limits);
    if (finder.length() > limits.word_length) {
      limits.check(Limit::word_length, finder.length(),
                   fmt::format("the codeword of {} in {}", values[0], name()));
    }
    finder.write(output);
  }
}

void IntegerCode::write(std::uint64_t value, BitWriter& output) const { encode({&value, 1}, output); }

std::string IntegerCode::codeword(std::uint64_t value) const {
  BitWriter word;
  write(value, word);
  return word.bits().to_string();
}

Transcoder IntegerCode::encoder() const { return IntegerEncoder{*this}; }

}  // namespace codomata
