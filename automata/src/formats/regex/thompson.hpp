#pragma once

#include <codomata/automata/builder.hpp>

namespace codomata {

// Thompson's construction, on a stack of fragments. The states and arcs of a fragment are consecutive, and
// those of the top one come last, so a counted repetition can copy it. An arc names a class of letters by its
// number, since the alphabet may be known only at the end.
class ThompsonConstruction {
 public:
  static constexpr std::string_view what = "the regular expression";

  explicit ThompsonConstruction(const Limits& limits) : limits_(limits) {}

  // One letter of a class, or the empty word.
  void push(std::optional<std::uint32_t> letter_class) {
    const Fragment& atom = stack_.emplace_back(new_fragment());
    add_arc({atom.start, atom.end, letter_class});
  }

  void concatenate() {
    const Fragment right = pop();
    add_arc({stack_.back().end, right.start});
    stack_.back().end = right.end;
  }

  void unite() {
    const Fragment right = pop();
    add_arc({stack_.back().start, right.start});
    add_arc({right.end, stack_.back().end});
  }

  void repeat(std::uint64_t least, std::optional<std::uint64_t> most) {
    const Fragment body = pop();
    const std::uint64_t copies = most.value_or(std::max<std::uint64_t>(least, 1));
    const std::size_t states = state_count_ - body.first_state;
    const std::size_t arcs = arcs_.size() - body.first_arc;
    limits_.check(Limit::word_length, copies, what);
    limits_.check(Limit::states, state_count_ + std::min<std::uint64_t>(copies, UINT32_MAX) * states, what);
    for (std::size_t copy = 1; copy < copies; ++copy) {
      for (std::size_t at = body.first_arc; at < body.first_arc + arcs; ++at) {
        add_arc({arcs_[at].source + copy * states, arcs_[at].target + copy * states, arcs_[at].letter_class});
      }
      state_count_ += states;
    }
    const Fragment whole = new_fragment();
    std::size_t last = whole.start;
    for (std::size_t copy = 0; copy < copies; ++copy) {
      if (copy >= least) add_arc({last, whole.end});
      add_arc({last, body.start + copy * states});
      last = body.end + copy * states;
    }
    add_arc({last, whole.end});
    if (!most) add_arc({last, body.start + (copies - 1) * states});
    stack_.push_back({body.first_state, body.first_arc, whole.start, whole.end});
  }

  [[nodiscard]] Automaton build(const Alphabet& alphabet, std::span<const Word> classes) const {
    TransducerBuilder builder(alphabet, {}, limits_, std::string(what));
    builder.add_states(state_count_);
    builder.set_initial(state_at(stack_.back().start));
    builder.set_final(state_at(stack_.back().end));
    for (const auto& [source, target, letter_class] : arcs_) {
      if (!letter_class) builder.add_edge(state_at(source), state_at(target), {});
      for (const Letter letter : letter_class ? WordView(classes[*letter_class]) : WordView())
        builder.add_edge(state_at(source), state_at(target), letter);
    }
    return std::move(builder).build();
  }

 private:
  struct Arc {
    std::size_t source;
    std::size_t target;
    std::optional<std::uint32_t> letter_class{};
  };

  // No arc of a fragment enters its start or leaves its end.
  struct Fragment {
    std::size_t first_state;
    std::size_t first_arc;
    std::size_t start;
    std::size_t end;
  };

  void add_arc(Arc arc) {
    limits_.check(Limit::edges, arcs_.size() + 1, what);
    arcs_.push_back(arc);
  }

  Fragment new_fragment() {
    state_count_ += 2;
    return {state_count_ - 2, arcs_.size(), state_count_ - 2, state_count_ - 1};
  }

  Fragment pop() {
    const Fragment top = stack_.back();
    stack_.pop_back();
    return top;
  }

  const Limits& limits_;
  std::size_t state_count_ = 0;
  std::vector<Arc> arcs_;
  std::vector<Fragment> stack_;
};

}  // namespace codomata
