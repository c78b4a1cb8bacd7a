#include <algorithm>
#include <utility>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/detail/chains.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/trim.hpp>

#include "pair_numbers.hpp"

namespace codomata {
namespace {

class Composition {
 public:
  // Precondition: `second` is literal, or else both machines are spelled out.
  Composition(Transducer first, Transducer second, const Limits& limits)
      : first_(std::move(first)),
        second_(std::move(second)),
        limits_(limits),
        builder_(first_.input_alphabet(), second_.output_alphabet(), limits, "the composition"),
        pairs_(first_.state_count() + 1) {
    for (const std::string& name : first_.output_alphabet().names()) {
      matches_.push_back(second_.input_alphabet().find(name));
    }
  }

  Transducer run() && {
    for (const StateId left : first_.initial_states()) {
      for (const StateId right : second_.initial_states()) builder_.set_initial(state_for(left, right));
    }
    for (std::uint32_t at = 0; at < pairs_.size(); ++at) {
      if (pairs_[at][0] < first_.state_count()) expand(state_at(at));
    }
    pairs_ = PairNumbers(0);
    return std::move(builder_).build();
  }

 private:
  // Between two letters that pass from one machine to the other, either may move alone. The first
  // goes first, so that no pair of paths counts twice. This bit of a pair says that its turn is over.
  static constexpr std::uint32_t second_has_moved = 1U << 31;

  StateId state_for(StateId left, StateId right, std::uint32_t turn = 0) {
    const auto [index, is_new] = pairs_.insert({index_of(left), index_of(right) | turn});
    return is_new ? builder_.add_state() : state_at(index);
  }

  void expand(StateId state) {
    const PairNumbers::Pair pair = pairs_[index_of(state)];
    const StateId left = state_at(pair[0]);
    const StateId right = state_at(pair[1] & ~second_has_moved);
    const bool may_first_move = (pair[1] & second_has_moved) == 0;
    if (first_.is_final(left)) add_endings(state, first_.final_output(left), right);
    std::uint32_t turn = 0;
    for (const EdgeId edge : first_.edges_from(left)) {
      if (first_.output(edge).empty()) {
        turn = second_has_moved;
        if (!may_first_move) continue;
      }
      for_each_run(right, first_.output(edge), [&](StateId end, WordView output) {
        builder_.add_edge(state, state_for(first_.target(edge), end), first_.input(edge), output);
      });
    }
    if (second_.is_literal()) return;
    for (const EdgeId edge : second_.edges_reading(right, WordView{})) {
      builder_.add_edge(state, state_for(left, second_.target(edge), turn), {}, second_.output(edge));
    }
  }

  [[nodiscard]] IdRange<EdgeId> edges_matching(StateId state, Letter letter) const {
    const std::optional<Letter> match = matches_[letter];
    return match ? second_.edges_reading(state, *match) : IdRange<EdgeId>(0, 0);
  }

  // Visits the end and the output of every way for the second machine to read `word` from `start`.
  void for_each_run(StateId start, WordView word, const std::invocable<StateId, WordView> auto& visit) {
    if (word.empty()) {
      visit(start, WordView{});
    } else if (word.size() == 1) {
      for (const EdgeId edge : edges_matching(start, word[0]))
        visit(second_.target(edge), second_.output(edge));
    } else {
      for (const Run& run : runs(start, word)) visit(run.end, run.output);
    }
  }

  struct Run {
    StateId end;
    Word output;
  };

  // It looks up the edges for each letter. for_each_path() tries all those of a state, and so takes 12 times
  // the instructions on an encoder of 256 symbols.
  [[nodiscard]] std::vector<Run> runs(StateId start, WordView word) const {
    std::vector<Run> current{{start, {}}};
    std::vector<Run> next;
    for (const Letter letter : word) {
      for (Run& run : current) {
        const IdRange<EdgeId> edges = edges_matching(run.end, letter);
        const std::size_t bytes = sizeof(Run) + run.output.size() * sizeof(Letter);
        limits_.check(Limit::memory, (next.size() + edges.size()) * bytes, "the composition");
        for (const EdgeId edge : edges) {
          next.push_back(
              {second_.target(edge), edges.size() == 1 ? std::exchange(run.output, {}) : run.output});
          append(next.back().output, second_.output(edge));
        }
      }
      current.swap(next);
      next.clear();
    }
    return current;
  }

  // A state has one final output. Further ones are edges with epsilon inputs, into a state that is no pair.
  void add_endings(StateId state, WordView last_word, StateId right) {
    bool is_first = true;
    for_each_run(right, last_word, [&](StateId end, WordView written) {
      if (!second_.is_final(end)) return;
      const Word output = joined(written, second_.final_output(end));
      if (std::exchange(is_first, false)) {
        builder_.set_final(state, output);
      } else {
        const StateId beyond = state_for(state_at(first_.state_count()), {});
        builder_.set_final(beyond);
        builder_.add_edge(state, beyond, {}, output);
      }
    });
  }

  Transducer first_;
  Transducer second_;
  const Limits& limits_;
  TransducerBuilder builder_;
  std::vector<std::optional<Letter>> matches_;
  PairNumbers pairs_;
};

}  // namespace

Transducer compose(const Transducer& first, const Transducer& second, const Limits& limits) {
  if (first.has_addends() || second.has_addends()) {
    throw InputError("machines with addends cannot be composed");
  }
  const auto reads_nothing = [&](EdgeId edge) { return second.input(edge).empty(); };
  if (second.block_length() || std::ranges::none_of(second.edges(), reads_nothing)) {
    return trim(Composition(first, literal_form(second, limits), limits).run());
  }
  return trim(Composition(spell_out(first, limits), spell_out(second, limits), limits).run());
}

}  // namespace codomata
