#include <algorithm>
#include <array>
#include <numeric>

#include <codomata/automata/literal.hpp>

#include "tables/bimachine.hpp"

namespace codomata {
namespace {

// It reads forwards through sets of states, noting each step. Once all the members of the current set trace
// back to one state, the path up to that state is certain and is written. The bimachine does the same by
// bytes, and leaves the ends of the input and all errors to this. Long input that it finds still pending is
// held as it came, and tried again when it has doubled.
class CoveringStage {
 public:
  // Precondition: `machine` is literal.
  CoveringStage(Transducer machine, const Ports& ports, const Limits& limits);

  void feed(BitSpan input, BitWriter& output);
  void finish(BitWriter& output);

 private:
  // An edge of the subset automaton. Member i of its target has origins_[first_origin + i].
  struct Step {
    std::uint32_t target;
    std::uint32_t first_origin;
  };

  [[nodiscard]] std::uint64_t position() const { return settled_ + history_.size(); }
  // Those whose history would fill Limit::memory.
  [[nodiscard]] std::uint64_t most_held_bytes() const {
    return limits_.memory / sizeof(std::uint32_t) / 8 * tape_.ports().input.width();
  }

  [[nodiscard]] WordView::iterator first_final(WordView members) const;
  std::uint32_t add_set(WordView members);
  void feed_letters(BitSpan input, BitWriter& output);
  // Takes what it can from the start of `input`. True if the rest is pending.
  bool feed_bytes(BitSpan& input, BitWriter& output, const std::function<bool(StateId)>& may_end = {});
  [[nodiscard]] bool ends_after(StateId state, BitSpan letters) const;
  void read(std::uint64_t field, BitWriter& output);
  void add_step(Letter letter);
  void settle(BitWriter& output);
  // Writes and forgets the first `length` steps, along the path that ends in `member`.
  void write_path(std::size_t length, std::uint32_t member, BitWriter& output);

  Tape tape_;
  Limits limits_;
  std::shared_ptr<const Bimachine> bimachine_;
  WordSet sets_;
  std::vector<bool> may_end_;  // for each set: whether it has a final state
  WordSet step_keys_;          // a set and a letter
  std::vector<Step> steps_;
  std::vector<Origin> origins_;

  std::uint32_t set_ = 0;
  std::vector<std::uint32_t> history_;  // the first_origin of each step that is not yet written
  std::size_t pending_ = 0;             // its size after the last attempt to settle
  std::uint64_t settled_ = 0;
  std::optional<std::uint64_t> word_start_ = 0;
  BitWriter held_;         // what follows the history
  std::size_t tried_ = 0;  // its size at the last attempt
};

CoveringStage::CoveringStage(Transducer machine, const Ports& ports, const Limits& limits)
    : tape_(std::move(machine), ports),
      limits_(limits),
      bimachine_(std::make_shared<Bimachine>(tape_, limits)) {
  Word initials;
  for (const StateId state : tape_.machine().initial_states()) initials.push_back(index_of(state));
  set_ = add_set(initials);
}

void CoveringStage::feed(BitSpan input, BitWriter& output) {
  const unsigned width = tape_.ports().input.width();
  BitWriter all;
  if (held_.size() > 0) {
    held_.write(input);
    if (held_.size() < 2 * tried_ && held_.size() / 8 < most_held_bytes()) return;
    all = std::exchange(held_, {});
    input = all.bits();
  }
  if (bimachine_->table(tape_, input.size() / 8) == nullptr || input.offset() % width != 0)
    return feed_letters(input, output);
  for (std::size_t bits = (8 - input.offset()) % 8; !input.empty(); bits = 8 * Bimachine::chunk_bytes) {
    bits = std::min(bits, input.size());
    feed_letters(input.first(bits), output);
    input = input.after(bits);
    if (!feed_bytes(input, output)) continue;
    if (input.size() / 8 >= most_held_bytes()) return feed_letters(input, output);
    tried_ = input.size();
    return held_.write(input);
  }
}

void CoveringStage::feed_letters(BitSpan input, BitWriter& output) {
  constexpr std::size_t chunk = 1 << 14;  // letters between attempts to settle
  const unsigned width = tape_.ports().input.width();
  for (std::size_t bit = 0; bit + width <= input.size(); bit += width) {
    read(input.field(bit, width), output);
    if (history_.size() >= 2 * pending_ + chunk) settle(output);
  }
  if (history_.size() >= 2 * pending_) settle(output);
}

bool CoveringStage::feed_bytes(BitSpan& input, BitWriter& output,
                               const std::function<bool(StateId)>& may_end) {
  const auto bytes = input.bytes().first(
      std::min<std::uint64_t>(input.size() / 8, most_held_bytes() + 2 * Bimachine::chunk_bytes));
  const auto write_history = [&](std::uint32_t member) { write_path(history_.size(), member, output); };
  const auto done = Bimachine::run(*bimachine_->table(tape_, 0), {sets_[set_], write_history, may_end}, bytes,
                                   tape_, position(), output);
  if (done.bytes > 0) {
    input = input.after(8 * done.bytes);
    set_ = add_set(Word{index_of(done.state)});
    pending_ = 0;
    settled_ += done.bytes * 8 / tape_.ports().input.width();
    word_start_ = may_end_[set_] ? std::optional(position()) : std::nullopt;
  }
  return done.is_pending;
}

bool CoveringStage::ends_after(StateId state, BitSpan letters) const {
  const Packing& packing = tape_.ports().input;
  Word states{index_of(state)};
  for (BitReader reader(letters); reader.remaining() > 0;) {
    const Letter letter = packing.letter_of(reader.read(packing.width())).value_or(UINT32_MAX);
    states = targets_of(tape_.machine(), origins_after(tape_.machine(), states, letter));
  }
  return first_final(states) != WordView(states).end();
}

void CoveringStage::finish(BitWriter& output) {
  if (BitSpan rest = held_.bits(); !rest.empty()) {
    const BitSpan tail = rest.after(rest.size() / 8 * 8);
    feed_bytes(rest, output, [&](StateId state) { return ends_after(state, tail); });
    feed_letters(rest, output);
  }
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
  std::vector<Origin> origins = origins_after(machine, sets_[set_], letter);
  // Of paths that meet, the first will do: in a functional machine they have written the same.
  const auto target = [&](Origin origin) { return index_of(machine.target(origin.edge)); };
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

}  // namespace

Transcoder covering_runner(const Transducer& machine, const Ports& ports, const Limits& limits) {
  return CoveringStage(literal_form(machine, limits), ports, limits);
}

}  // namespace codomata
