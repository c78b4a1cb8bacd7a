// Each word waits on the length of the one before, so a chunk is cut into lanes that are stepped
// in turn. A lane starts as if a word began there, and notes where each of its words starts. Once the
// true reading meets one of those places, the rest of the lane is true too. Until then, words are
// taken one at a time, so a code that never synchronizes is only slower.
#include "table_of_fields.hpp"

#include <algorithm>
#include <array>

#include <codomata/core/detail/dispatch.hpp>

#include "table.hpp"

namespace codomata {
namespace {

constexpr unsigned longest_field_word = 56;  // one load holds it and a bit more, wherever in a byte it starts
constexpr unsigned long_tail = 6;

// A lane's position has a bit of the chunk in its low half. The high half counts the unknown words that it
// has stepped over, so the loop needs no test, neither for them nor for the end.
constexpr std::uint32_t chunk_bits = 1 << 16;
constexpr std::uint32_t unknown_length = chunk_bits + 1;  // one more unknown word, and one bit on

constexpr std::uint64_t bit_in_chunk(std::uint64_t position) { return position % chunk_bits; }

}  // namespace

template <unsigned RunBit, unsigned TailBits>
class TableOfFields::LaneDecoder {
 public:
  explicit LaneDecoder(const TableOfFields& table)
      : words_{table.negated_lengths_.data(), table.addends_.data()} {
    std::memset(bytes_.data(), 0, opaque(bytes_.size()));
  }

  std::size_t run(BitSpan input, unsigned& mean_length, BitWriter& output) {
    std::size_t taken = 0;
    for (bool goes_on = true; goes_on && input.size() - taken >= least_input;) {
      const BitSpan rest = input.after(taken);
      const std::size_t spacing = lane_spacing(rest.size(), mean_length);
      // The last lane may run on as the others do. A byte is left for the bits before the chunk's first.
      const BitSpan chunk = rest.first(std::min(rest.size(), (lanes + 1) * spacing - 8));
      std::uint8_t* const start = out_ = output.room(chunk.size() * value_bytes);
      goes_on = decode_chunk(chunk, static_cast<std::uint32_t>(spacing));

      const auto bytes = static_cast<std::size_t>(out_ - start);
      const std::size_t bits = position_ - chunk.offset();
      output.resize(output.size() + bytes * 8);
      taken += bits;
      if (bytes > 0) mean_length = static_cast<unsigned>(bits * value_bytes / bytes);
      goes_on = goes_on && mean_length >= least_mean_length;
    }
    return taken;
  }

 private:
  static constexpr std::size_t value_bytes = sizeof(std::uint64_t);
  static constexpr unsigned least_mean_length = 4;  // below it, a byte table takes several words at each step
  static constexpr std::size_t lanes = 8;           // each keeps its position in a register
  static constexpr std::size_t steps = 640;         // the most words of one lane
  static constexpr std::size_t steps_between_looks = 8;  // at whether all lanes are done
  static constexpr std::uint32_t overlap = 32;  // the bits that a lane runs into the next, to meet it there
  static constexpr TunedLoop loop =
      TailBits == 0
          ? (RunBit == 0 ? TunedLoop::fields_after_zeros : TunedLoop::fields_after_ones)
          : (RunBit == 0 ? TunedLoop::fields_after_zeros_and_tail : TunedLoop::fields_after_ones_and_tail);

  struct Words {
    // Stores the value of the word at `position`, and returns its length.
    std::uint32_t take(const std::uint8_t* bytes, std::uint32_t position, std::uint8_t* value) const {
      const auto bit = opaque<std::uint64_t>(position % chunk_bits);
      const std::uint64_t window = load_big_endian(bytes + bit / 8) << (position % 8);
      const std::uint64_t zeros_first = (RunBit == 0 ? window : ~window) | 1;
      auto index = static_cast<std::uint64_t>(__builtin_clzll(zeros_first));
      if constexpr (TailBits > 0)
        index = (index << TailBits) + (zeros_first << index >> (63 - TailBits)) - (1 << TailBits);
      const std::uint32_t negated_length = negated_lengths[index];
      store_big_endian(value, (window >> (negated_length % 64)) + addends[index]);
      return -negated_length;
    }

    const std::uint32_t* negated_lengths;
    const std::uint64_t* addends;
  };

  // What one lane has read.
  struct alignas(64) Track {
    std::array<std::uint8_t, steps * value_bytes> values;
    std::array<std::uint64_t, steps + 1> starts;
  };

  // The bits from the start of one lane to that of the next, so that the input makes chunks of one size. A
  // lane has an eighth of its steps to spare, for words that are shorter than the mean.
  static std::size_t lane_spacing(std::size_t input_bits, unsigned mean_length) {
    const std::size_t widest =
        std::min(steps * 7 / 8 * std::max(mean_length, least_mean_length), chunk_bits / (lanes + 1));
    const std::size_t chunks = (input_bits - 1) / (widest * lanes) + 1;
    return input_bits / chunks / lanes;
  }

  // False if it stopped at a word that the table lacks, and not at one that the chunk may have cut off.
  bool decode_chunk(BitSpan chunk, std::uint32_t spacing) {
    std::memcpy(bytes_.data(), chunk.bytes().data(), opaque(chunk.bytes().size()));
    position_ = chunk.offset();
    end_ = position_ + static_cast<std::uint32_t>(chunk.size());
    const std::size_t count = speculate(spacing, std::make_index_sequence<lanes>());
    return std::ranges::all_of(tracks_, [&](const Track& track) { return join(track, count); }) ||
           end_ - position_ < longest_field_word;
  }

  // Runs all lanes in turn, until each has passed the start of the next or they are full. Returns the steps.
  template <std::size_t... Lane>
  std::size_t speculate(std::uint32_t spacing, std::index_sequence<Lane...> /*all*/) {
    const Words words = words_;
    const std::uint32_t first = position_;
    std::array<std::uint32_t, lanes> at{(first + std::uint32_t{Lane} * spacing)...};
    std::size_t step = 0;
    while (step < steps &&
           ((at[Lane] % chunk_bits < first + (Lane + 1) * spacing + overlap && Lane + 1 < lanes) || ...)) {
      for (const std::size_t pause = step + steps_between_looks; step < pause; ++step) {
        ((tracks_[Lane].starts[step] = at[Lane],
          at[Lane] += words.take(bytes_.data(), at[Lane], &tracks_[Lane].values[value_bytes * step])),
         ...);
      }
    }
    ((tracks_[Lane].starts[step] = at[Lane]), ...);
    return step;
  }

  // Takes the true reading to the end of a lane's `count` words: word by word until the two start a word at
  // the same bit, and from there by copying. False if an unknown word or the end of the chunk comes first.
  bool join(const Track& track, std::size_t count) {
    for (std::size_t word = 0; word <= count;) {
      const std::uint64_t start = bit_in_chunk(track.starts[word]);
      if (start == position_) return copy_words(track, word, count);
      if (start < position_) {
        ++word;
        continue;
      }
      const std::uint32_t length = words_.take(bytes_.data(), position_, out_);
      if (length > end_ - position_) return false;
      position_ += length;
      out_ += value_bytes;
    }
    return true;
  }

  // Copies a lane's words from `first` on, as far as they are known and in the chunk. True if that is all.
  bool copy_words(const Track& track, std::size_t first, std::size_t count) {
    const auto starts = std::span(track.starts).subspan(first, count + 1 - first);
    const std::uint64_t bound = starts[0] + (end_ - position_);  // an unknown word also goes beyond it
    const auto end =
        starts.back() <= bound ? starts.end() : std::upper_bound(starts.begin(), starts.end(), bound);
    const auto words = static_cast<std::size_t>(end - starts.begin()) - 1;
    const std::uint64_t bits = starts[words] - starts[0];
    std::memcpy(out_, track.values.data() + first * value_bytes, words * value_bytes);
    out_ += words * value_bytes;
    position_ += static_cast<std::uint32_t>(bits);
    note_work(loop, bits);
    return end == starts.end();
  }

  std::array<std::uint8_t, chunk_bits / 8 + 8> bytes_;  // lanes read past the input, so it is copied here
  std::array<Track, lanes> tracks_;
  Words words_;
  std::uint32_t position_ = 0;  // of the true reading
  std::uint32_t end_ = 0;
  std::uint8_t* out_ = nullptr;
};

TableOfFields::TableOfFields(unsigned run_bit, unsigned tail_bits)
    : run_bit_(run_bit),
      tail_bits_(tail_bits),
      negated_lengths_(std::size_t{64} << tail_bits, -unknown_length),
      addends_(negated_lengths_.size()) {}

bool TableOfFields::add(const FieldWords& words) {
  const std::uint64_t window = (run_bit_ == 0 ? words.prefix : ~words.prefix)
                               << 1 << (63 - words.prefix_length);
  const auto run = static_cast<unsigned>(std::countl_zero(window));
  if (run >= words.prefix_length || words.prefix_length - run - 1 > tail_bits_) return false;
  const std::size_t first = std::size_t{run} << tail_bits_ | window << run << 1 >> 1 >> (63 - tail_bits_);
  const std::size_t count = std::size_t{1} << (tail_bits_ - (words.prefix_length - run - 1));
  std::fill_n(&negated_lengths_[first], count, -words.length());
  std::fill_n(&addends_[first], count, words.least - (words.prefix << words.width));
  return true;
}

std::unique_ptr<TableOfFields> TableOfFields::of(const Tape& tape) {
  constexpr std::size_t most_prefixes = 2048;
  constexpr unsigned longest_short_word = 24;
  const Ports& ports = tape.ports();
  const bool reads_bits = ports.input.width() == 1 && tape.machine().input_alphabet().size() == 2 &&
                          ports.input.field_of(0) == 0 && ports.input.field_of(1) == 1;
  if (!reads_bits || !ports.output.is_sums()) return nullptr;
  const std::vector<FieldWords> groups = find_field_words(tape.machine(), longest_field_word, most_prefixes);
  if (std::ranges::none_of(groups, [](const FieldWords& words) { return words.width > 0; })) return nullptr;
  for (const unsigned tail_bits : {0U, long_tail}) {
    for (const unsigned run_bit : {0U, 1U}) {
      TableOfFields table(run_bit, tail_bits);
      if (std::ranges::all_of(groups, [&](const FieldWords& words) {
            return table.add(words) || words.length() > longest_short_word;
          })) {
        return std::make_unique<TableOfFields>(std::move(table));
      }
    }
  }
  return nullptr;
}

std::size_t TableOfFields::run(BitSpan input, unsigned& mean_length, BitWriter& output) const {
  const auto run_as = [&]<unsigned RunBit, unsigned TailBits>() {
    return with_best_instructions(
        [&] { return LaneDecoder<RunBit, TailBits>(*this).run(input, mean_length, output); });
  };
  if (run_bit_ == 0) return tail_bits_ == 0 ? run_as.operator()<0, 0>() : run_as.operator()<0, long_tail>();
  return tail_bits_ == 0 ? run_as.operator()<1, 0>() : run_as.operator()<1, long_tail>();
}

}  // namespace codomata
