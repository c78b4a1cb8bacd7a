#include "bifix_levels.hpp"

#include <algorithm>
#include <bit>
#include <iterator>
#include <utility>

namespace codomata {

BifixLevels::BifixLevels(const BifixOptions& options, std::size_t most_listed)
    : radix_(Alphabet::digits(options.radix).size()),
      width_(static_cast<unsigned>(std::bit_width(radix_ - 1))),
      block_distance_(static_cast<unsigned>(options.free_distance)),
      head_distance_((block_distance_ + 1) / 2),
      tail_distance_(std::max(block_distance_ / 2, 1U)),
      is_symmetric_(options.is_symmetric),
      most_listed_(most_listed),
      levels_(std::min<std::uint64_t>(64 / width_, options.max_length.value_or(64)) + 1) {
  for (unsigned bit = 0; bit < 64; bit += width_) lowest_bits_ |= PackedWord{1} << bit;
  levels_[0].heads = levels_[0].tails = {0};
}

bool BifixLevels::is_near(PackedWord word, std::span<const PackedWord> others, unsigned distance) const {
  if (distance == 1) return std::ranges::binary_search(others, word);
  return std::ranges::any_of(others, [&](PackedWord other) {
    PackedWord differences = word ^ other;
    for (unsigned bit = 1; bit < width_; ++bit) differences |= (word ^ other) >> bit;
    differences &= lowest_bits_;
    for (unsigned count = 1; count < distance; ++count) differences &= differences - 1;
    return differences == 0;
  });
}

void BifixLevels::keep_distant(const PackedWords& words, const PackedWords& chosen, unsigned distance) {
  kept_.clear();
  if (distance == 1) {
    std::ranges::set_difference(words, chosen, std::back_inserter(kept_));
    return;
  }
  words_handled_ += words.size() * chosen.size() / 4;
  std::ranges::copy_if(words, std::back_inserter(kept_),
                       [&](PackedWord word) { return !is_near(word, chosen, distance); });
}

void BifixLevels::grow_heads(BifixLevel& level, const BifixLevel& shorter, const PackedWords& chosen) {
  keep_distant(shorter.heads, chosen, head_distance_);
  level.is_partial = shorter.is_partial || kept_.size() * radix_ > most_listed_;
  level.heads.resize(std::min(kept_.size(), most_listed_ / radix_) * radix_);
  for (std::size_t at = 0; at * radix_ < level.heads.size(); ++at) {
    for (unsigned letter = 0; letter < radix_; ++letter)
      level.heads[at * radix_ + letter] = kept_[at] << width_ | letter;
  }
}

PackedWord BifixLevels::palindrome(PackedWord half, std::size_t length) const {
  PackedWord word = half;
  PackedWord rest = half >> (length % 2 * width_);
  for (std::size_t at = 0; at < length / 2; ++at, rest >>= width_)
    word = word << width_ | (rest & ((1U << width_) - 1));
  return word;
}

void BifixLevels::open_palindromes(std::size_t length) {
  BifixLevel& level = levels_[length];
  const BifixLevel& previous = levels_[length - 1];
  if (length % 2 == 1) {
    grow_heads(level, previous, levels_[length / 2].chosen);
  } else {
    level.heads = previous.heads;
    level.is_partial = previous.is_partial;
  }
  for (const PackedWord half : level.heads) level.free.push_back(palindrome(half, length));
  for (std::size_t shorter = (length + 1) / 2; shorter < length; ++shorter) {
    const PackedWords& chosen = levels_[shorter].chosen;
    words_handled_ += level.free.size() * (head_distance_ == 1 ? 1 : 1 + chosen.size() / 4);
    std::erase_if(level.free, [&](PackedWord word) {
      return is_near(word >> ((length - shorter) * width_), chosen, head_distance_);
    });
  }
}

void BifixLevels::open(std::size_t length) {
  constexpr std::size_t fixed_cost = 16;
  BifixLevel& level = levels_[length];
  const BifixLevel& previous = levels_[length - 1];
  level.free.clear();
  level.chosen.clear();
  words_handled_ += fixed_cost + previous.heads.size();
  if (is_symmetric_) return open_palindromes(length);

  grow_heads(level, previous, previous.chosen);
  level.has_tails = previous.has_tails && !level.is_partial && previous.tails.size() <= most_listed_;
  if (level.has_tails) {
    keep_distant(previous.tails, previous.chosen, tail_distance_);
    level.tails.resize(kept_.size() * radix_);
    for (PackedWord letter = 0; letter < radix_; ++letter) {
      for (std::size_t at = 0; at < kept_.size(); ++at)
        level.tails[letter * kept_.size() + at] = letter << ((length - 1) * width_) | kept_[at];
    }
    words_handled_ += level.tails.size();
    std::ranges::set_intersection(level.heads, level.tails, std::back_inserter(level.free));
    return;
  }
  level.free = level.heads;
  for (std::size_t shorter = 1; shorter < length; ++shorter) {
    const PackedWords& chosen = levels_[shorter].chosen;
    if (chosen.empty()) continue;
    const PackedWord mask = (PackedWord{1} << (shorter * width_)) - 1;
    words_handled_ += level.free.size() * (tail_distance_ == 1 ? 1 : 1 + chosen.size() / 4);
    std::erase_if(level.free, [&](PackedWord word) { return is_near(word & mask, chosen, tail_distance_); });
  }
}

void BifixLevels::fill(std::size_t length, std::size_t quota, const PackedWords& preferred,
                       Random<std::mt19937_64>& random) {
  BifixLevel& level = levels_[length];
  PackedWords& chosen = level.chosen;
  words_handled_ += level.free.size();
  if (block_distance_ == 1 && quota >= level.free.size()) {
    chosen = level.free;
    level.is_full = true;
    return;
  }
  chosen.clear();
  std::ranges::set_intersection(level.free, preferred, std::back_inserter(chosen));
  spare_.clear();
  if (chosen.size() < quota) std::ranges::set_difference(level.free, preferred, std::back_inserter(spare_));
  while (chosen.size() > quota) random.take_from(chosen);
  while (chosen.size() < quota && !spare_.empty()) {
    const PackedWord word = random.take_from(spare_);
    words_handled_ += block_distance_ == 1 ? 4 : 4 + chosen.size() / 4;
    if (block_distance_ == 1 || !is_near(word, chosen, block_distance_)) chosen.push_back(word);
  }
  level.is_full = chosen.size() < quota;
  std::ranges::sort(chosen);
}

void BifixLevels::force(PackedWords& words, PackedWord word) const {
  std::erase_if(words, [&](PackedWord other) { return is_near(word, {&other, 1}, block_distance_); });
  words.insert(std::ranges::lower_bound(words, word), word);
}

std::vector<std::string> BifixLevels::words(std::size_t last) const {
  const Alphabet digits = Alphabet::digits(radix_);
  std::vector<std::string> words;
  for (std::size_t length = 1; length <= last; ++length) {
    for (const PackedWord word : levels_[length].chosen) {
      std::string& text = words.emplace_back();
      for (std::size_t at = length; at-- > 0;)
        text += digits.name(static_cast<Letter>(word >> (at * width_) & ((1U << width_) - 1)));
    }
  }
  return words;
}

std::uint64_t BifixLevels::take_steps() {
  constexpr std::uint64_t words_in_a_step = 6;
  return 1 + std::exchange(words_handled_, 0) / words_in_a_step;
}

}  // namespace codomata
