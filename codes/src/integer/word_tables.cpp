#include "word_tables.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/fields.hpp>
#include <codomata/automata/detail/paths.hpp>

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
      : search_(search), dictionaries_(dictionaries), sums_(search.nodes.size()) {
    // Loops are left out, since the search takes them by division. Edges read nothing, to keep their order.
    TransducerBuilder steps({}, Alphabet::binary(), no_limits);
    steps.add_states(search.nodes.size());
    for (const StateId node : IdRange<StateId>(0, steps.state_count())) {
      for (const PathSearch::Step& step : search.steps_of(index_of(node))) {
        steps.add_edge(node, state_at(step.next), {}, Letter{step.bit}, step.addend);
        sums_[node] = {search.steps_of(index_of(node)).front().least,
                       std::max(sums_[node].greatest, step.greatest)};
      }
    }
    steps_ = std::move(steps).build();
    find_gaps();
  }

  // The dictionary for the first `strides` strides of the sums from `start`. Its shortcuts are the paths that
  // end at the goal, or as soon as an interval of one stride less is open. It recurses once for each stride.
  std::uint32_t dictionary_for(StateId start, unsigned strides) {
    if (is_within(start, strides - 1)) return dictionary_for(start, strides - 1);
    if (const auto known = known_.find({start, strides}); known != known_.end()) return known->second;
    std::vector<Shortcut> shortcuts;
    std::uint64_t greatest = 0;
    std::vector<Shortcut> prefixes(1);  // of the path, by their length
    for_each_path(steps_, start, [&](const Path& path) {
      if (shortcuts.size() == most_shortcuts || ++paths_ > most_paths) return Onward::stop;
      prefixes.resize(path.size());
      std::optional<Shortcut> shortcut = extended(prefixes.back(), path.back());
      if (!shortcut || shortcut->least - sums_[start].least >= sums_in(strides)) return Onward::turn_back;
      const StateId end = steps_.target(path.back());
      if (is_within(end, strides - 1) && !sums_[end].has_gaps) {
        shortcut->next = dictionary_for(end, strides - 1);
      } else if (index_of(end) != search_.goal) {
        prefixes.push_back(*shortcut);
        return Onward::extend;
      }
      greatest = std::max(greatest, shortcut->addend + sums_[end].greatest);
      shortcuts.push_back(*shortcut);
      return Onward::turn_back;
    });
    dictionaries_.push_back(indexed(std::move(shortcuts), greatest));
    return known_[{start, strides}] = static_cast<std::uint32_t>(dictionaries_.size() - 1);
  }

 private:
  struct Sums {
    std::uint64_t least = 0;
    std::uint64_t greatest = 0;
    bool has_gaps = false;  // then those of other paths may lie among them
  };

  // Steps are stored after those that they lead to.
  void find_gaps() {
    std::vector<std::uint32_t> nodes(search_.nodes.size());
    std::iota(nodes.begin(), nodes.end(), 0U);
    std::ranges::sort(nodes, {}, [&](std::uint32_t node) { return search_.nodes[node].first_step; });
    for (const std::uint32_t node : nodes) {
      Sums& sums = sums_[state_at(node)];
      std::uint64_t next = sums.least;
      for (const PathSearch::Step& step : search_.steps_of(node)) {
        sums.has_gaps = sums.has_gaps || step.least > next || sums_[state_at(step.next)].has_gaps;
        next = step.greatest + 1;
      }
    }
  }

  // A tree of halves has 2^stride shortcuts. This leaves room for an uneven one, and fits a bucket's 16 bits.
  static constexpr std::size_t most_shortcuts = 4 << stride;
  // Of all dictionaries. Where the ranges of sums overlap, paths multiply without coming to an end.
  static constexpr std::size_t most_paths = 1 << 19;
  // So that a look-up seldom has to pass more than one shortcut after its bucket.
  static constexpr std::size_t buckets_for_each_shortcut = 4;

  static std::uint64_t sums_in(unsigned strides) { return std::uint64_t{1} << (strides * stride); }

  // Whether a dictionary of so many strides covers all the sums from `node`. The goal has none.
  [[nodiscard]] bool is_within(StateId node, unsigned strides) const {
    return strides > 0 && index_of(node) != search_.goal &&
           sums_[node].greatest - sums_[node].least < sums_in(strides);
  }

  // None if its word is too long, or its sums exceed 64 bits.
  [[nodiscard]] std::optional<Shortcut> extended(Shortcut path, EdgeId step) const {
    const PackedWord bit(steps_.output(step)[0], 1);
    path.word = search_.is_backward ? bit.then(path.word) : path.word.then(bit);
    const bool overflows = __builtin_add_overflow(path.addend, steps_.addend(step), &path.addend) ||
                           __builtin_add_overflow(path.addend, sums_[steps_.target(step)].least, &path.least);
    return path.word.has_value() && !overflows ? std::optional(path) : std::nullopt;
  }

  static Dictionary indexed(std::vector<Shortcut> shortcuts, std::uint64_t greatest) {
    if (shortcuts.empty()) return {};
    std::ranges::sort(shortcuts, {}, &Shortcut::least);
    const std::uint64_t least = shortcuts.front().least;
    const std::uint64_t span = std::max(greatest, shortcuts.back().least) - least;
    unsigned bucket_bits = 0;
    while (span >> bucket_bits > buckets_for_each_shortcut * shortcuts.size()) ++bucket_bits;
    std::vector<std::uint16_t> buckets;
    for (std::uint16_t last = 0; buckets.size() <= span >> bucket_bits; buckets.push_back(last)) {
      const std::uint64_t first_sum = least + (std::uint64_t{buckets.size()} << bucket_bits);
      while (last + 1U < shortcuts.size() && shortcuts[last + 1].least <= first_sum) ++last;
    }
    shortcuts.push_back({.least = UINT64_MAX});  // ends every scan
    return {least, bucket_bits, std::move(buckets), std::move(shortcuts)};
  }

  const PathSearch& search_;
  std::vector<Dictionary>& dictionaries_;
  Transducer steps_;
  StateMap<Sums> sums_;  // from each node to the goal
  std::map<std::pair<StateId, unsigned>, std::uint32_t> known_;
  std::size_t paths_ = 0;
};

StrideTable::StrideTable(const PathSearch& search, const std::function<Transducer()>& words)
    : small_words_(small_count) {
  PathFinder finder(search);
  BitWriter word;
  for (std::uint64_t value = 0; value < small_words_.size(); ++value) {
    constexpr std::uint64_t most_moves = 1024;  // many times the steps of a word that fits
    if (!finder.find(value, most_moves) || finder.length() > PackedWord::longest) continue;
    word.clear();
    finder.write(word);
    small_words_[value] = {word.bits().field(0, static_cast<unsigned>(word.size())), word.size()};
  }
  const std::size_t missed = make_strides(search);
  const auto opposite = missed > 0 && !search.has_loops ? opposite_search(words(), search) : std::nullopt;
  if (StrideTable other = *this; opposite && other.make_strides(*opposite) < missed) *this = std::move(other);
}

std::size_t StrideTable::make_strides(const PathSearch& search) {
  is_backward_ = search.is_backward;
  dictionaries_.clear();
  starts_.clear();
  Builder builder(search, dictionaries_);
  for (unsigned strides = 1; strides * stride < PackedWord::longest; ++strides)
    starts_.push_back(builder.dictionary_for(state_at(search.start), strides));
  constexpr std::uint64_t sample_end = 1 << 20;
  std::size_t missed = 0;
  for (std::uint64_t value = small_count; value < std::min(sample_end, search.greatest); value += value / 7)
    missed += large_word_of(value).has_value() ? 0 : 1;
  return missed;
}

PackedWord StrideTable::large_word_of(std::uint64_t value) const {
  const std::size_t level = (63 - std::countl_zero(value)) / stride;
  if (level >= starts_.size()) return {};
  PackedWord word(0, 0);
  for (std::uint32_t at = starts_[level]; at != at_goal;) {
    const Dictionary& dictionary = dictionaries_[at];
    const std::uint64_t bucket = (value - dictionary.least) >> dictionary.bucket_bits;
    if (value < dictionary.least || bucket >= dictionary.buckets.size()) return {};
    const Shortcut* shortcut = &dictionary.shortcuts[dictionary.buckets[bucket]];
    shortcut += shortcut[1].least <= value ? 1 : 0;
    while (shortcut[1].least <= value) ++shortcut;
    value -= shortcut->addend;
    word = is_backward_ ? shortcut->word.then(word) : word.then(shortcut->word);
    at = shortcut->next;
  }
  return value == 0 ? word : PackedWord();
}

}  // namespace codomata
