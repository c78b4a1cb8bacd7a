#include <codomata/core/detail/huge_pages.hpp>
#include <codomata/core/limits.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {
namespace {

std::uint32_t hash_of(WordView word) {
  constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
  std::uint64_t hash = word.size() * golden_ratio;
  for (const Letter letter : word) hash = ((hash >> 32 | hash << 32) ^ letter) * golden_ratio;
  return static_cast<std::uint32_t>(hash >> 32);
}

}  // namespace

std::size_t WordSet::slot_for(WordView word, std::uint32_t hash) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
    const Slot slot = slots_[at];
    if (slot.end == 0 || (slot.hash == hash && is_same_word((*this)[slot.end - 1], word))) return at;
  }
}

WordSet::Insertion WordSet::insert(WordView word) {
  const std::uint32_t hash = hash_of(word);
  Slot& slot = slots_[slot_for(word, hash)];
  if (slot.end != 0) return {slot.end - 1, false};
  if (letters_.size() + word.size() > UINT32_MAX) {
    throw LimitError(Limit::memory, "a set of words holds at most 2^32 letters");
  }
  make_room(letters_, letters_.size() + word.size());
  append(letters_, word);
  push_large(starts_, static_cast<std::uint32_t>(letters_.size()));
  slot = {hash, size()};
  if (size() > slots_.size() / 4 * 3) grow();
  return {size() - 1, true};
}

std::optional<std::uint32_t> WordSet::find(WordView word) const {
  const Slot slot = slots_[slot_for(word, hash_of(word))];
  return slot.end == 0 ? std::nullopt : std::optional(slot.end - 1);
}

void WordSet::grow() {
  std::vector<Slot> slots;
  make_room(slots, slots_.size() * 2);
  slots.resize(slots_.size() * 2);
  const std::size_t mask = slots.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.end == 0) continue;
    std::size_t at = slot.hash & mask;
    while (slots[at].end != 0) at = (at + 1) & mask;
    slots[at] = slot;
  }
  slots_ = std::move(slots);
}

}  // namespace codomata
