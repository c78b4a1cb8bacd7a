#include <algorithm>
#include <array>
#include <numeric>

#include <codomata/automata/detail/covering.hpp>
#include <codomata/automata/literal.hpp>

namespace codomata {

CoveringStage::CoveringStage(Transducer machine, const Ports& ports, const Limits& limits)
    : tape_(std::move(machine), ports), limits_(limits) {
  Word initials;
  for (const StateId state : tape_.machine().initial_states()) initials.push_back(index_of(state));
  set_ = add_set(initials);
}

void CoveringStage::feed(BitSpan input, BitWriter& output) {
  constexpr std::size_t chunk = 1 << 14;  // letters between attempts to settle
  const unsigned width = tape_.ports().input.width();
  for (std::size_t bit = 0; bit + width <= input.size(); bit += width) {
    read(input.field(bit, width), output);
    if (history_.size() >= 2 * pending_ + chunk) settle(output);
  }
  if (history_.size() >= 2 * pending_) settle(output);
}

void CoveringStage::finish(BitWriter& output) {
  const WordView members = sets_[set_];
  const auto end = first_final(members);
  if (end == members.end()) {
    settle(output);
    tape_.throw_cut_off(position(), word_start_);
  }
  write_path(history_.size(), static_cast<std::uint32_t>(end - members.begin()), output);
  tape_.write_word(tape_.machine().final_output(state_at(*end)), position(), output);
}

WordView::iterator CoveringStage::first_final(WordView members) const {
  return std::ranges::find_if(members, [&](auto state) { return tape_.machine().is_final(state_at(state)); });
}

std::uint32_t CoveringStage::add_set(WordView members) {
  const auto [index, is_new] = sets_.insert(members);
  if (is_new) may_end_.push_back(first_final(members) != members.end());
  return index;
}

void CoveringStage::read(std::uint64_t field, BitWriter& output) {
  if (!tape_.ports().input.letter_of(field)) settle(output);
  const Letter letter = tape_.letter(field, position());
  const auto [index, is_new] = step_keys_.insert(std::array{set_, letter});
  if (is_new) add_step(letter);
  if (sets_[steps_[index].target].empty()) {
    settle(output);
    tape_.throw_dead_end(letter, position(), word_start_);
  }
  history_.push_back(steps_[index].first_origin);
  set_ = steps_[index].target;
  // Where one of several paths ends a word, it is open where the current word starts.
  if (may_end_[set_]) word_start_ = sets_[set_].size() == 1 ? std::optional(position()) : std::nullopt;
}

void CoveringStage::add_step(Letter letter) {
  const Transducer& machine = tape_.machine();
  std::vector<Origin> origins;
  for (std::uint32_t member = 0; member < sets_[set_].size(); ++member) {
    for (const EdgeId edge : machine.edges_reading(state_at(sets_[set_][member]), letter)) {
      origins.push_back({member, edge});
    }
  }
  // Of paths that meet, the first will do: in a functional machine they have written the same.
  const auto target = [&](Origin origin) { return index_of(machine.target(origin.edge)); };
  std::ranges::stable_sort(origins, {}, target);
  origins.erase(std::ranges::unique(origins, {}, target).begin(), origins.end());
  Word members(origins.size());
  std::ranges::transform(origins, members.begin(), target);
  steps_.push_back({add_set(members), static_cast<std::uint32_t>(origins_.size())});
  origins_.insert(origins_.end(), origins.begin(), origins.end());
  limits_.check(Limit::memory, sets_.bytes() + step_keys_.bytes() + origins_.size() * sizeof(Origin),
                "the covering");
}

void CoveringStage::settle(BitWriter& output) {
  std::vector<std::uint32_t> members(sets_[set_].size());
  std::iota(members.begin(), members.end(), 0U);
  std::size_t length = history_.size();
  for (; length > 0 && members.size() > 1; --length) {
    for (std::uint32_t& member : members) member = origins_[history_[length - 1] + member].member;
    std::sort(members.begin(), members.end());
    members.erase(std::unique(members.begin(), members.end()), members.end());
  }
  if (length > 0) write_path(length, members[0], output);
  pending_ = history_.size();
  limits_.check(Limit::memory, pending_ * sizeof(std::uint32_t), "the pending input");
}

void CoveringStage::write_path(std::size_t length, std::uint32_t member, BitWriter& output) {
  for (std::size_t at = length; at-- > 0;) {
    const Origin origin = origins_[history_[at] + member];
    history_[at] = index_of(origin.edge);
    member = origin.member;
  }
  for (std::size_t at = 0; at < length; ++at) tape_.write_edge(edge_at(history_[at]), settled_ + at, output);
  history_.erase(history_.begin(), history_.begin() + static_cast<std::ptrdiff_t>(length));
  settled_ += length;
}

Transcoder covering_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return CoveringStage(literal_form(machine, limits), ports, limits);
}

}  // namespace codomata
