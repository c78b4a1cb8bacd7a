// The forward half of the Schützenberger covering, seen as a bimachine: a deterministic automaton on sets of
// states, through whose edges a path is traced back without a choice.
#pragma once

#include <array>

#include <codomata/automata/transducer.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {

/// How a member of a set is entered: by this edge, from that member of the set before.
struct Origin {
  std::uint32_t member;
  EdgeId edge;
};

/// The edges that read `letter` from any of `states`, sorted by target and then by member.
[[nodiscard]] std::vector<Origin> origins_after(const Transducer& machine, WordView states, Letter letter);
/// The indices of their targets.
[[nodiscard]] Word targets_of(const Transducer& machine, const std::vector<Origin>& origins);

/// It has only the maximal sets of the subset construction, which can be exponentially fewer. So its set may
/// hold more states than a word leads to, and the trace from such a state fails.
class LeftAutomaton {
 public:
  static constexpr std::size_t longest_passage = 8;

  /// The way of a short word through the sets. It lasts as long as the automaton does.
  struct Passage {
    /// The member of the first set from which the word leads to `member` of the last, if there is one. The
    /// edges go to the start of `path`.
    [[nodiscard]] std::optional<std::uint32_t> trace_back(std::uint32_t member,
                                                          std::span<EdgeId, longest_passage> path) const;

    std::uint32_t target = 0;
    std::size_t length = 0;
    std::array<const Origin*, longest_passage> origins{};  // for each letter, by member
  };

  /// None if two paths with one input meet, or if the construction exceeds a limit. About linear in the sets
  /// that it meets, times the letters. Precondition: `machine` is literal.
  [[nodiscard]] static std::optional<LeftAutomaton> of(const Transducer& machine, const Limits& limits);

  /// Each is the sorted indices of its states.
  [[nodiscard]] const WordSet& sets() const { return sets_; }
  [[nodiscard]] std::size_t largest_set() const { return largest_set_; }
  /// A set that includes the sorted `states`. There is one for those that any word leads to.
  [[nodiscard]] std::optional<std::uint32_t> set_with(WordView states) const;
  /// None if no member of `set` reads `word`. Precondition: it has at most longest_passage letters.
  [[nodiscard]] std::optional<Passage> read(std::uint32_t set, WordView word) const;

 private:
  static constexpr std::uint32_t none = UINT32_MAX;

  struct Step {
    std::uint32_t target = none;
    std::uint32_t first_origin = 0;
  };

  explicit LeftAutomaton(const Transducer& machine)
      : letters_(machine.input_alphabet().size()), sets_of_(machine.state_count()) {}

  [[nodiscard]] static std::optional<LeftAutomaton> with_sets_of(const Transducer& machine,
                                                                 const Limits& limits);
  void add_set(WordView states);
  void add_step(const Transducer& machine, std::uint32_t set, Letter letter);

  Letter letters_;
  WordSet sets_;
  std::size_t largest_set_ = 0;
  StateMap<std::vector<std::uint32_t>> sets_of_;
  std::vector<Step> steps_;  // by set, and then by letter
  std::vector<Origin> origins_;
};

}  // namespace codomata
