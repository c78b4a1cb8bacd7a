// Many words of DigitGroups at once. Their ends are read off the flags of 64 bytes, so no word waits on the
// one before, and no branch depends on a word's length.
#include <algorithm>

#include <codomata/codes/detail/number_tables.hpp>
#include <codomata/core/detail/dispatch.hpp>

namespace codomata::detail {
namespace {

// A bit for each of 64 bytes, the first lowest, that is set if the byte ends a word.
std::uint64_t word_ends(const std::uint8_t* bytes) {
  constexpr std::uint64_t gather = 0x0002040810204081;  // takes the high bit of each byte to the top byte
  std::uint64_t ends = 0;
  for (unsigned at = 0; at < 64; at += 8)
    ends |= (~Window<BitOrder::low_first>::load(bytes + at) & DigitGroups::flags) * gather >> 56 << at;
  return ends;
}

}  // namespace

bool NumberReadTable::read_groups(std::span<const std::uint8_t> words,
                                  std::span<std::uint64_t> numbers) const {
  std::array<std::uint8_t, most_group_bytes + 64 + 8> bytes;
  std::fill_n(std::ranges::copy(words, bytes.begin()).out, 64 + 8, 0x80);
  struct Length {
    std::uint64_t digits;
    std::uint64_t least;  // with its digits still in groups, which keeps the order
  };
  std::array<Length, DigitGroups::most_bytes + 1> lengths{};
  for (unsigned length = 1; length < lengths.size(); ++length) {
    const std::uint64_t least = least_of_groups_.at(8 - length);
    lengths.at(length) = {~DigitGroups::flags >> (64 - 8 * length),
                          least == UINT64_MAX ? least : DigitGroups::spread(least)};
  }
  note_work(TunedLoop::digit_groups, words.size());
  const auto read_as = [&, size = words.size()](auto is_low_first) {
    std::uint64_t* out = numbers.data();
    for (std::size_t block = 0, start = 0; block < size; block += 64) {
      std::uint64_t ends = word_ends(&bytes[block]);
      if (ends == UINT64_MAX && start == block && lengths[1].least == 0) {
        out = std::copy_n(&bytes[block], 64, out);
        start += 64;
        continue;
      }
      std::uint64_t* const first = out;
      for (; ends != 0; ends &= ends - 1) {
        const std::size_t length = block + std::countr_zero(ends) + 1 - start;
        if (length >= lengths.size()) return false;
        const std::uint64_t word = is_low_first ? Window<BitOrder::low_first>::load(&bytes[start])
                                                : load_big_endian(&bytes[start]) >> (64 - 8 * length);
        const std::uint64_t groups = word & lengths[length].digits;
        if (groups < lengths[length].least) return false;
        *out++ = groups;
        start += length;
      }
      std::transform(first, out, first, DigitGroups::joined);  // apart, so that it is vectorized
    }
    return true;
  };
  return with_best_instructions([&] {
    return shape_ == WordShape::low_groups_first ? read_as(std::true_type()) : read_as(std::false_type());
  });
}

}  // namespace codomata::detail
