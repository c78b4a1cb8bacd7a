// Each word waits on the length of the one before, so a stretch is cut into lanes that are stepped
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

// A position is a bit of the stretch in its low half. The high half counts the unknown words that a
// lane has stepped over, so the loop needs no test, neither for them nor for the end.
constexpr std::uint32_t stretch_bits = 1 << 16;
constexpr std::uint32_t unknown_length = stretch_bits + 1;

}  // namespace

template <unsigned RunBit, unsigned TailBits>
class TableOfFields::Stretch {
 public:
  explicit Stretch(const TableOfFields& table)
      : words_{table.negated_lengths_.data(), table.addends_.data()} {
    std::memset(bytes_.data(), 0, opaque(bytes_.size()));
  }

  std::size_t run(BitSpan input, unsigned& mean_length, BitWriter& output) {
    constexpr unsigned least_mean_length = 4;
    std::size_t taken = 0;
    for (bool goes_on = true; goes_on && input.size() - taken >= least_input;) {
      const BitSpan rest = input.after(taken);
      const std::size_t widest =
          std::min(steps * 7 / 8 * std::max(mean_length, least_mean_length), stretch_bits / (lanes + 1));
      const std::size_t stretches = (rest.size() - 1) / (widest * lanes) + 1;
      const std::size_t spacing = rest.size() / stretches / lanes;
      const BitSpan stretch = rest.first(std::min(rest.size(), (lanes + 1) * spacing - 8));
      std::memcpy(bytes_.data(), stretch.bytes().data(), opaque(stretch.bytes().size()));
      position_ = stretch.offset();
      end_ = position_ + static_cast<std::uint32_t>(stretch.size());

      std::uint8_t* const start = out_ = output.room(stretch.size() * sizeof(std::uint64_t));
      const std::size_t count =
          interleave(static_cast<std::uint32_t>(spacing), std::make_index_sequence<lanes>());
      goes_on = std::ranges::all_of(tracks_, [&](const Track& track) { return join(track, count); }) ||
                end_ - position_ < longest_field_word;

      const auto bytes = static_cast<std::size_t>(out_ - start);
      const std::size_t bits = position_ - stretch.offset();
      output.resize(output.size() + bytes * 8);
      taken += bits;
      if (bytes > 0) mean_length = static_cast<unsigned>(bits * sizeof(std::uint64_t) / bytes);
      goes_on = goes_on && mean_length >= least_mean_length;
    }
    return taken;
  }

 private:
  static constexpr std::size_t lanes = 8;
  static constexpr std::size_t steps = 640;
  static constexpr std::size_t steps_between_looks = 8;
  static constexpr std::uint32_t overlap = 32;  // the bits that a lane runs into the next
  static constexpr TunedLoop loop =
      TailBits == 0
          ? (RunBit == 0 ? TunedLoop::fields_after_zeros : TunedLoop::fields_after_ones)
          : (RunBit == 0 ? TunedLoop::fields_after_zeros_and_tail : TunedLoop::fields_after_ones_and_tail);

  struct Words {
    // Stores the value of the word at `position`, and returns its length.
    std::uint32_t take(const std::uint8_t* bytes, std::uint32_t position, std::uint8_t* value) const {
      const auto bit = opaque<std::uint64_t>(position % stretch_bits);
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
    std::array<std::uint8_t, steps * sizeof(std::uint64_t)> values;
    std::array<std::uint64_t, steps + 1> starts;
  };

  // Returns the steps made: enough for each lane to pass the start of the next, if there is room.
  template <std::size_t... Lane>
  std::size_t interleave(std::uint32_t spacing, std::index_sequence<Lane...> /*all*/) {
    const Words words = words_;
    const std::uint32_t first = position_;
    std::array<std::uint32_t, lanes> at{(first + std::uint32_t{Lane} * spacing)...};
    std::size_t step = 0;
    while (step < steps &&
           ((at[Lane] % stretch_bits < first + (Lane + 1) * spacing + overlap && Lane + 1 < lanes) || ...)) {
      for (const std::size_t pause = step + steps_between_looks; step < pause; ++step) {
        ((tracks_[Lane].starts[step] = at[Lane],
          at[Lane] += words.take(bytes_.data(), at[Lane], &tracks_[Lane].values[8 * step])),
         ...);
      }
    }
    ((tracks_[Lane].starts[step] = at[Lane]), ...);
    return step;
  }

  // Reads on to the end of the track. False if an unknown word or the end of the stretch comes first.
  bool join(const Track& track, std::size_t count) {
    const auto starts = std::span(track.starts).first(count + 1);
    auto met = starts.begin();
    for (;;) {
      met = std::find_if(met, starts.end(), [&](std::uint64_t at) { return at % stretch_bits >= position_; });
      if (met == starts.end()) return true;
      if (*met % stretch_bits == position_) break;
      const std::uint32_t length = words_.take(bytes_.data(), position_, out_);
      if (length > end_ - position_) return false;
      position_ += length;
      out_ += 8;
    }
    const std::uint64_t bound = *met + (end_ - position_);
    const auto last =
        (starts.back() <= bound ? starts.end() : std::upper_bound(met, starts.end(), bound)) - 1;
    const auto bytes = static_cast<std::size_t>(last - met) * 8;
    std::memcpy(out_, track.values.data() + 8 * (met - starts.begin()), bytes);
    out_ += bytes;
    position_ += static_cast<std::uint32_t>(*last - *met);
    note_work(loop, *last - *met);
    return last + 1 == starts.end();
  }

  std::array<std::uint8_t, stretch_bits / 8 + 8> bytes_;  // lanes read past the input, so it is copied here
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
        [&] { return Stretch<RunBit, TailBits>(*this).run(input, mean_length, output); });
  };
  if (run_bit_ == 0) return tail_bits_ == 0 ? run_as.operator()<0, 0>() : run_as.operator()<0, long_tail>();
  return tail_bits_ == 0 ? run_as.operator()<1, 0>() : run_as.operator()<1, long_tail>();
}

}  // namespace codomata
