#include "bimachine.hpp"

#include <deque>
#include <numeric>

#include "chunk_path.hpp"

namespace codomata {
namespace {

// Chunks that have been read forwards, and in which the path is still open.
class OpenChunks {
 public:
  OpenChunks(const BimachineTable& table, std::uint32_t set) : table_(table), first_set_(set) {}

  [[nodiscard]] std::size_t count() const { return chunks_.size(); }
  [[nodiscard]] std::size_t bytes() const {
    return chunks_.empty() ? 0 : (count() - 1) * Bimachine::chunk_bytes + chunks_.back().size();
  }
  [[nodiscard]] std::uint32_t last_set() const {
    return chunks_.empty() ? first_set_ : chunks_.back().last_set();
  }
  [[nodiscard]] WordView last_states() const { return table_.left().sets()[last_set()]; }

  // False if it meets a byte that has no step. Precondition: the chunks so far are whole.
  bool read(std::span<const std::uint8_t> chunk) {
    return chunks_.emplace_back(table_, last_set(), chunk).size() == chunk.size();
  }

  // Cuts them where all paths are in one member, and returns that. It looks at the last eighth, so that input
  // which stays pending is not traced from every member.
  std::optional<std::uint16_t> cut_at_certainty() {
    std::vector<std::uint16_t> members(last_states().size());
    std::iota(members.begin(), members.end(), std::uint16_t{0});
    const std::size_t earliest = count() - std::min(count(), count() / 8 + 2);
    std::size_t end = count();
    for (; end > earliest && members.size() > 1; --end) chunks_[end - 1].narrow(members);
    if (members.size() != 1) return std::nullopt;
    while (count() > end + 1) chunks_.pop_back();
    return members[0];
  }

  // Picks the path into that member of the last set. Returns its first state, if there is such a path.
  std::optional<std::uint32_t> trace_back(std::uint16_t last) {
    std::optional<std::uint16_t> member = last;
    for (std::size_t at = count(); member && at-- > 0;) member = chunks_[at].trace_back(*member);
    return member ? std::optional(table_.left().sets()[first_set_][*member]) : std::nullopt;
  }

  // Writes that path, and starts again from its end.
  void write(Tape& tape, std::uint64_t position, BitWriter& output) {
    first_set_ = last_set();
    for (; !chunks_.empty(); chunks_.pop_front()) {
      chunks_.front().write(tape, position, output);
      position += chunks_.front().size() * 8 / tape.ports().input.width();
    }
  }

 private:
  const BimachineTable& table_;
  std::uint32_t first_set_;
  std::deque<ChunkPath> chunks_;
};

std::optional<std::uint16_t> only_member(WordView states, const std::function<bool(StateId)>& is_wanted) {
  const auto is_it = [&](std::uint32_t state) { return is_wanted(state_at(state)); };
  if (std::ranges::count_if(states, is_it) != 1) return std::nullopt;
  return static_cast<std::uint16_t>(std::ranges::find_if(states, is_it) - states.begin());
}

}  // namespace

Bimachine::Progress Bimachine::run(const BimachineTable& table, const Ends& ends,
                                   std::span<const std::uint8_t> input, Tape& tape, std::uint64_t position,
                                   BitWriter& output) {
  const auto set = table.left().set_with(ends.first_states);
  if (!set) return {};
  OpenChunks open(table, *set);
  Progress done;
  std::uint32_t reached = 0;
  for (std::size_t due = 1; done.bytes < input.size();) {
    const auto rest = input.subspan(done.bytes + open.bytes());
    const bool is_alive = open.read(rest.first(std::min(chunk_bytes, rest.size())));
    const bool is_last = !is_alive || rest.size() <= chunk_bytes;
    if (open.count() < due && !is_last) continue;
    const bool ends_message = is_last && is_alive && ends.may_end;
    const auto last = ends_message ? only_member(open.last_states(), ends.may_end) : open.cut_at_certainty();
    if (!last) {
      done.is_pending = is_alive && open.bytes() > chunk_bytes;
      due = 2 * open.count();
      if (is_last) break;
      continue;
    }
    const WordView states = done.bytes == 0 ? ends.first_states : WordView(&reached, 1);
    const auto first = std::ranges::find(states, open.trace_back(*last).value_or(UINT32_MAX));
    done.is_pending = false;
    if (open.bytes() == 0 || first == states.end()) break;
    if (done.bytes == 0 && ends.on_start) ends.on_start(static_cast<std::uint32_t>(first - states.begin()));
    reached = open.last_states()[*last];
    const std::uint64_t start = position + done.bytes * 8 / tape.ports().input.width();
    done = {done.bytes + open.bytes(), state_at(reached)};
    open.write(tape, start, output);
    due = 1;
    if (is_last) break;
  }
  return done;
}

}  // namespace codomata
