#include "word_tables.hpp"

#include <algorithm>
#include <map>
#include <ranges>

#include <codomata/automata/detail/fields.hpp>

namespace codomata {

std::optional<MagnitudeTable> MagnitudeTable::of(const Transducer& decoder) {
  constexpr std::size_t most_prefixes = 1024;
  std::vector<FieldWords> groups = find_field_words(decoder, PackedWord::longest, most_prefixes);
  std::ranges::sort(groups, {}, &FieldWords::least);
  if (groups.empty() || groups.back().width < 16) return std::nullopt;

  MagnitudeTable table;

  table.shift_ = (std::uint64_t{1} << groups.back().width) - groups.back().least;
  std::uint64_t next = groups.front().least;
  for (const FieldWords& group : groups) {
    const std::uint64_t size = std::uint64_t{1} << group.width;
    const std::uint64_t shifted = group.least + table.shift_;
    const bool is_one_magnitude = shifted == size || (shifted == 0 && size == 1);
    if (group.least != next || !is_one_magnitude) return std::nullopt;
    table.words_.at(std::countl_zero(shifted)) = {(group.prefix << group.width) - group.least,
                                                  group.length()};
    next += size;
  }
  table.greatest_ = next - 1;
  return table;
}

class StrideTable::Builder {
 public:
  Builder(const PathSearch& search, std::vector<Dictionary>& dictionaries)
      : search_(search), dictionaries_(dictionaries) {}

  // The dictionary for the sums of `node` that have at most level + 1 strides. It recurses once for
  // each level. A search that is no tree of intervals gets few leaps or none.
  std::uint32_t dictionary_for(std::uint32_t node, unsigned level) {
    if (const auto known = known_.find({node, level}); known != known_.end()) return known->second;
    Dictionary dictionary;
    std::uint64_t greatest = 0;
    std::vector<Leap> open{{0, 0, PackedWord(0, 0), node}};  // their `next` is still a node
    for (; !open.empty() && dictionary.leaps.size() < most_leaps && work_ < most_work; ++work_) {
      Leap leap = open.back();
      open.pop_back();
      const auto [least, most] = sums_from(leap.next);
      leap.least = leap.addend + least;
      if (leap.least < least || leap.least - sums_from(node).first >= reach(level + 1)) continue;
      if (leap.next != search_.goal && (level == 0 || most - least >= reach(level))) {
        extend(leap, open);
        continue;
      }
      leap.next = leap.next == search_.goal ? nowhere : dictionary_for(leap.next, level - 1);
      greatest = std::max(greatest, leap.least + (most - least));
      dictionary.leaps.push_back(leap);
    }
    index(dictionary, greatest);
    dictionaries_.push_back(std::move(dictionary));
    return known_[{node, level}] = static_cast<std::uint32_t>(dictionaries_.size() - 1);
  }

 private:
  static constexpr std::size_t most_leaps = 4 << stride;
  static constexpr std::size_t most_work = 1 << 19;

  static std::uint64_t reach(unsigned level) { return std::uint64_t{1} << (level * stride); }

  [[nodiscard]] std::span<const PathSearch::Step> steps_of(std::uint32_t node) const {
    return std::span(search_.steps).subspan(search_.nodes[node].first_step, search_.nodes[node].step_count);
  }

  [[nodiscard]] std::pair<std::uint64_t, std::uint64_t> sums_from(std::uint32_t node) const {
    if (node == search_.goal) return {0, 0};
    return {steps_of(node).front().least,
            std::ranges::max(steps_of(node), {}, &PathSearch::Step::greatest).greatest};
  }

  // Paths through loops are left to the search, which takes them by division.
  void extend(const Leap& leap, std::vector<Leap>& open) const {
    const auto steps = steps_of(leap.next);
    for (const auto& step : std::views::reverse(steps)) {
      const PackedWord bit(step.bit, 1);
      const Leap longer{0, leap.addend + step.addend,
                        search_.is_backward ? bit.then(leap.word) : leap.word.then(bit), step.next};
      if (longer.word.has_value() && longer.addend >= leap.addend) open.push_back(longer);
    }
  }

  static void index(Dictionary& dictionary, std::uint64_t greatest) {
    auto& leaps = dictionary.leaps;
    if (leaps.empty()) return;
    std::ranges::sort(leaps, {}, &Leap::least);
    dictionary.least = leaps.front().least;
    const std::uint64_t span = std::max(greatest, leaps.back().least) - dictionary.least;
    while (span >> dictionary.bucket_bits > 4 * leaps.size()) ++dictionary.bucket_bits;
    std::uint16_t leap = 0;
    for (std::uint64_t bucket = 0; bucket <= span >> dictionary.bucket_bits; ++bucket) {
      const std::uint64_t first_sum = dictionary.least + (bucket << dictionary.bucket_bits);
      while (leap + 1U < leaps.size() && leaps[leap + 1].least <= first_sum) ++leap;
      dictionary.buckets.push_back(leap);
    }
    leaps.push_back({UINT64_MAX, 0, {}, nowhere});
  }

  const PathSearch& search_;
  std::vector<Dictionary>& dictionaries_;
  std::map<std::pair<std::uint32_t, unsigned>, std::uint32_t> known_;
  std::size_t work_ = 0;
};

StrideTable::StrideTable(const PathSearch& search)
    : small_words_(small_count), is_backward_(search.is_backward) {
  PathFinder finder(search);
  BitWriter word;
  for (std::uint64_t value = 0; value < small_words_.size(); ++value) {
    constexpr std::uint64_t most_moves = 1024;
    if (!finder.find(value, most_moves) || finder.length() > PackedWord::longest) continue;
    word.clear();
    finder.write(word);
    small_words_[value] = {word.bits().field(0, static_cast<unsigned>(word.size())), word.size()};
  }
  Builder builder(search, dictionaries_);
  for (unsigned level = 0; level * stride < PackedWord::longest - stride; ++level) {
    starts_.push_back(builder.dictionary_for(search.start, level));
  }
}

PackedWord StrideTable::large_word_of(std::uint64_t value) const {
  const std::size_t level = (63 - std::countl_zero(value)) / stride;
  if (level >= starts_.size()) return {};
  PackedWord word(0, 0);
  for (std::uint32_t at = starts_[level]; at != nowhere;) {
    const Dictionary& dictionary = dictionaries_[at];
    const std::uint64_t bucket = (value - dictionary.least) >> dictionary.bucket_bits;
    if (value < dictionary.least || bucket >= dictionary.buckets.size()) return {};
    const Leap* leap = &dictionary.leaps[dictionary.buckets[bucket]];
    leap += leap[1].least <= value ? 1 : 0;
    while (leap[1].least <= value) ++leap;
    value -= leap->addend;
    word = is_backward_ ? leap->word.then(word) : word.then(leap->word);
    at = leap->next;
  }
  return value == 0 ? word : PackedWord();
}

}  // namespace codomata
