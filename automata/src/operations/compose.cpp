#include <array>
#include <utility>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/compose.hpp>
#include <codomata/automata/literal.hpp>
#include <codomata/automata/trim.hpp>
#include <codomata/core/word_set.hpp>

namespace codomata {
namespace {

class Composition {
 public:
  Composition(const Transducer& first, const Transducer& second, const Limits& limits)
      : first_(first),
        second_(literal_form(second, limits)),
        limits_(limits),
        builder_(first.input_alphabet(), second.output_alphabet(), limits, "the composition") {
    for (const std::string& name : first.output_alphabet().names()) {
      matches_.push_back(second.input_alphabet().find(name));
    }
  }

  Transducer run() && {
    for (const StateId left : first_.initial_states()) {
      for (const StateId right : second_.initial_states()) builder_.set_initial(state_for(left, right));
    }
    for (std::uint32_t at = 0; at < pairs_.size(); ++at) {
      if (pairs_[at].empty()) continue;
      const StateId left = state_at(pairs_[at][0]);
      const StateId right = state_at(pairs_[at][1]);
      if (first_.is_final(left)) add_endings(state_at(at), first_.final_output(left), right);
      for (const EdgeId edge : first_.edges_from(left)) {
        for (const Run& run : runs(right, first_.output(edge))) {
          builder_.add_edge(state_at(at), state_for(first_.target(edge), run.end), first_.input(edge),
                            run.output);
        }
      }
    }
    return trim(std::move(builder_).build());
  }

 private:
  struct Run {
    StateId end;
    Word output;
  };

  StateId state_named(WordView name) {
    const auto [index, is_new] = pairs_.insert(name);
    return is_new ? builder_.add_state() : state_at(index);
  }

  StateId state_for(StateId left, StateId right) {
    return state_named(std::array{index_of(left), index_of(right)});
  }

  // Every way for the second machine to read `word` from `start`.
  [[nodiscard]] std::vector<Run> runs(StateId start, WordView word) const {
    std::vector<Run> current{{start, {}}};
    for (const Letter letter : word) {
      const std::optional<Letter> match = matches_[letter];
      if (!match) return {};
      std::vector<Run> next;
      for (const Run& run : current) {
        for (const EdgeId edge : second_.edges_reading(run.end, *match)) {
          next.push_back({second_.target(edge), joined(run.output, second_.output(edge))});
        }
        limits_.check(Limit::memory, next.size() * (sizeof(Run) + run.output.size() * sizeof(Letter)),
                      "the composition");
      }
      current = std::move(next);
    }
    return current;
  }

  // A state has one final output. Further ones are edges that read nothing, into the state with no name.
  void add_endings(StateId state, WordView last_word, StateId right) {
    bool is_first = true;
    for (const Run& run : runs(right, last_word)) {
      if (!second_.is_final(run.end)) continue;
      const Word output = joined(run.output, second_.final_output(run.end));
      if (std::exchange(is_first, false)) {
        builder_.set_final(state, output);
      } else {
        const StateId end = state_named({});
        builder_.set_final(end);
        builder_.add_edge(state, end, {}, output);
      }
    }
  }

  const Transducer& first_;
  Transducer second_;
  const Limits& limits_;
  TransducerBuilder builder_;
  std::vector<std::optional<Letter>> matches_;
  WordSet pairs_;
};

}  // namespace

Transducer compose(const Transducer& first, const Transducer& second, const Limits& limits) {
  if (first.has_addends() || second.has_addends())
    throw InputError("machines with addends cannot be composed");
  return Composition(first, second, limits).run();
}

}  // namespace codomata
