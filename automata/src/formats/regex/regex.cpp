#include <fmt/core.h>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/minimize.hpp>
#include <codomata/automata/regex.hpp>
#include <codomata/automata/remove_epsilon.hpp>
#include <codomata/automata/subsets.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/detail/strings.hpp>

#include "parser.hpp"

namespace codomata {
namespace {

// Thompson's construction. The states and edges of a fragment are consecutive, and those of the
// fragment on top of the stack come last, so a counted repetition can copy it.
class ThompsonConstruction {
 public:
  ThompsonConstruction(std::string_view pattern, Alphabet alphabet, const Limits& limits)
      : pattern_(pattern), alphabet_(std::move(alphabet)), limits_(limits) {}

  Automaton run(const std::vector<RegexStep>& steps) && {
    for (const RegexStep& step : steps) apply(step);
    TransducerBuilder builder(alphabet_, {}, limits_, std::string(name));
    builder.add_states(state_count_);
    builder.set_initial(state_at(stack_.back().start));
    builder.set_final(state_at(stack_.back().end));
    for (const Arc& arc : arcs_) {
      builder.add_edge(state_at(arc.source), state_at(arc.target), arc.letter ? Label(*arc.letter) : Label());
    }
    return std::move(builder).build();
  }

 private:
  using Kind = RegexStep::Kind;
  static constexpr std::string_view name = "the regular expression";

  struct Arc {
    std::size_t source;
    std::size_t target;
    std::optional<Letter> letter{};
  };

  // No arc of a fragment enters its start or leaves its end.
  struct Fragment {
    std::size_t first_state;
    std::size_t first_arc;
    std::size_t start;
    std::size_t end;
  };

  void add_arc(Arc arc) {
    limits_.check(Limit::edges, arcs_.size() + 1, name);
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

  void apply(const RegexStep& step) {
    if (step.kind == Kind::repeat) return stack_.push_back(repeated(pop(), step.least, step.most));
    if (step.kind != Kind::concatenate && step.kind != Kind::unite) return stack_.push_back(atom(step));
    const Fragment right = pop();
    Fragment& left = stack_.back();
    if (step.kind == Kind::concatenate) {
      add_arc({left.end, right.start});
      left.end = right.end;
    } else {
      add_arc({left.start, right.start});
      add_arc({right.end, left.end});
    }
  }

  Fragment atom(const RegexStep& step) {
    const Fragment fragment = new_fragment();
    if (step.kind == Kind::empty_word) add_arc({fragment.start, fragment.end});
    std::vector<bool> is_named(alphabet_.size());
    for (const std::string_view character : split_characters(step.letters)) {
      const auto letter = alphabet_.find(character);
      if (!letter) {
        throw_regex_fault(pattern_, step.column,
                          fmt::format("{} is not in the alphabet", in_quotes(character)));
      }
      is_named[*letter] = true;
    }
    for (Letter letter = 0; letter < alphabet_.size(); ++letter) {
      if (is_named[letter] != (step.kind == Kind::none_of)) add_arc({fragment.start, fragment.end, letter});
    }
    return fragment;
  }

  Fragment repeated(Fragment body, std::uint64_t least, std::optional<std::uint64_t> most) {
    const std::uint64_t copies = most.value_or(std::max<std::uint64_t>(least, 1));
    const std::size_t states = state_count_ - body.first_state;
    const std::size_t arcs = arcs_.size() - body.first_arc;
    limits_.check(Limit::word_length, copies, name);
    limits_.check(Limit::states, state_count_ + std::min<std::uint64_t>(copies, UINT32_MAX) * states, name);
    for (std::size_t copy = 1; copy < copies; ++copy) {
      for (std::size_t at = body.first_arc; at < body.first_arc + arcs; ++at) {
        add_arc({arcs_[at].source + copy * states, arcs_[at].target + copy * states, arcs_[at].letter});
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
    return {body.first_state, body.first_arc, whole.start, whole.end};
  }

  std::string_view pattern_;
  Alphabet alphabet_;
  const Limits& limits_;
  std::size_t state_count_ = 0;
  std::vector<Arc> arcs_;
  std::vector<Fragment> stack_;
};

}  // namespace

Automaton compile_regex(std::string_view pattern, const std::optional<Alphabet>& alphabet,
                        const Limits& limits) {
  const std::vector<RegexStep> steps = parse_regex(pattern, limits);
  std::string letters;
  for (const RegexStep& step : steps) letters += step.letters;
  const Automaton thompson =
      ThompsonConstruction(pattern, alphabet ? *alphabet : Alphabet::of_letters_in(letters), limits)
          .run(steps);
  return minimize(subset_construction(trim(remove_empty_inputs(thompson, limits)), limits).automaton);
}

}  // namespace codomata
