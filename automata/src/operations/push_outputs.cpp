#include <algorithm>
#include <array>
#include <ranges>

#include <codomata/automata/builder.hpp>
#include <codomata/automata/detail/lazy_search.hpp>
#include <codomata/automata/push_outputs.hpp>
#include <codomata/automata/search.hpp>

namespace codomata {
namespace {

// Words as linked lists that share their tails, so that equal words are the same list.
class WordLists {
 public:
  using List = std::uint32_t;
  static constexpr List empty = UINT32_MAX;

  List prepend(WordView word, List list) {
    for (const auto& letter : std::views::reverse(word)) {
      const auto [index, is_new] = cells_.insert(std::array{letter, list});
      if (is_new) lengths_.push_back(length(list) + 1);
      list = index;
    }
    return list;
  }

  [[nodiscard]] std::uint32_t length(List list) const { return list == empty ? 0 : lengths_[list]; }

  [[nodiscard]] std::uint32_t common_length(List first, List second, std::uint32_t most) const {
    for (std::uint32_t count = 0; count < most; ++count, first = tail(first), second = tail(second)) {
      if (first == second) return std::min(most, count + length(first));
      if (first == empty || second == empty || cells_[first][0] != cells_[second][0]) return count;
    }
    return most;
  }

  [[nodiscard]] Word part(List list, std::size_t first, std::size_t end) const {
    Word word;
    for (std::size_t at = 0; first < end && at < end; ++at, list = tail(list)) {
      if (at >= first) word.push_back(cells_[list][0]);
    }
    return word;
  }

 private:
  [[nodiscard]] List tail(List list) const { return cells_[list][1]; }

  WordSet cells_;  // a letter, and the rest of the list
  std::vector<std::uint32_t> lengths_;
};

// What is certain at a state is a prefix of any one output from there: its sample. Only the length
// of that prefix is to be found, and that is a problem of shortest paths.
class OutputPushing {
 public:
  explicit OutputPushing(const Transducer& machine)
      : machine_(machine), samples_(machine.state_count()), certain_(machine.state_count()) {
    choose_samples();
    compare_siblings();
    settle();
  }

  PushedMachine build(const Limits& limits) {
    TransducerBuilder builder = builder_like(machine_, limits, "the machine with its outputs pushed");
    builder.add_states(machine_.state_count());
    for (const StateId state : machine_.final_states()) {
      builder.set_final(state, machine_.final_output(state).subspan(certain_[state]));
    }
    for (const EdgeId edge : machine_.edges()) {
      const StateId source = machine_.source(edge);
      builder.add_edge(source, machine_.target(edge), machine_.input(edge),
                       lists_.part(sample_along(edge), certain_[source], certain_along(edge)));
    }
    const StateId initial = machine_.initial_states()[0];
    builder.set_initial(initial);
    return {lists_.part(samples_[initial], 0, certain_[initial]), std::move(builder).build()};
  }

 private:
  WordLists::List sample_along(EdgeId edge) {
    return lists_.prepend(machine_.output(edge), samples_[machine_.target(edge)]);
  }

  [[nodiscard]] std::size_t certain_along(EdgeId edge) const {
    return machine_.output(edge).size() + certain_[machine_.target(edge)];
  }

  void choose_samples() {
    const auto paths = ShortestPaths::to(machine_, machine_.final_states());
    for (const StateId state : paths.order()) {
      const auto link = paths.link(state);
      samples_[state] =
          link ? sample_along(*link) : lists_.prepend(machine_.final_output(state), WordLists::empty);
      certain_[state] = lists_.length(samples_[state]);
    }
  }

  void compare_siblings() {
    for (const EdgeId edge : machine_.edges()) {
      const StateId source = machine_.source(edge);
      certain_[source] = lists_.common_length(samples_[source], sample_along(edge), certain_[source]);
    }
  }

  // Dijkstra's algorithm, backwards. It meets only the states whose length changes, which are few.
  void settle() {
    LazySearch<StateId, std::monostate, std::uint32_t> search(no_limits, "pushing outputs");
    const auto relax = [&](EdgeId edge) {
      const StateId source = machine_.source(edge);
      if (certain_along(edge) >= certain_[source]) return;
      certain_[source] = static_cast<std::uint32_t>(certain_along(edge));
      search.start(source, certain_[source]);
    };
    std::ranges::for_each(machine_.edges(), relax);
    const IncomingEdges incoming(machine_);
    while (search.next()) std::ranges::for_each(incoming[search.node()], relax);
  }

  const Transducer& machine_;
  WordLists lists_;
  StateMap<WordLists::List> samples_;
  StateMap<std::uint32_t> certain_;
};

bool ends_with(WordView word, WordView suffix) {
  return suffix.size() <= word.size() && is_same_word(word.last(suffix.size()), suffix);
}

// How much of `word` each state must hold back as residual output, so that the initial state holds all of it
// whenever a path comes back there. None if some way back does not end in that word.
std::optional<StateMap<std::uint32_t>> find_residuals(const Transducer& machine, WordView word) {
  struct Residual {
    StateId state;
    std::uint32_t length;
  };
  const IncomingEdges incoming(machine);
  StateMap<std::uint32_t> lengths(machine.state_count());
  LazySearch<Residual> search(no_limits, "the residual outputs");
  const StateId initial = machine.initial_states()[0];
  search.start({initial, lengths[initial] = static_cast<std::uint32_t>(word.size())});
  while (search.next()) {
    const auto [state, length] = search.node();
    const WordView residual = word.first(length);
    for (const EdgeId edge : incoming[state]) {
      const WordView output = machine.output(edge);
      if (ends_with(output, residual)) continue;
      if (!ends_with(residual, output)) return std::nullopt;
      const WordView needed = residual.first(length - output.size());
      std::uint32_t& earlier = lengths[machine.source(edge)];
      if (ends_with(word.first(earlier), needed)) continue;
      if (!ends_with(needed, word.first(earlier))) return std::nullopt;
      search.reach({machine.source(edge), earlier = static_cast<std::uint32_t>(needed.size())});
    }
  }
  return lengths;
}

}  // namespace

PushedMachine push_outputs(const Transducer& machine, const Limits& limits) {
  return OutputPushing(machine).build(limits);
}

Transducer with_first_output(const Transducer& machine, WordView word, const Limits& limits) {
  if (word.empty()) return machine;
  const auto residuals = find_residuals(machine, word);
  const auto residual_of = [&](StateId state) { return word.first(residuals ? (*residuals)[state] : 0); };
  TransducerBuilder builder = builder_like(machine, limits);
  builder.add_states(machine.state_count());
  const auto copy_state = [&](StateId copy, StateId state, WordView residual) {
    if (machine.is_final(state)) builder.set_final(copy, joined(residual, machine.final_output(state)));
    for (const EdgeId edge : machine.edges_from(state)) {
      Word output = joined(residual, machine.output(edge));
      output.resize(output.size() - residual_of(machine.target(edge)).size());
      builder.add_edge(copy, machine.target(edge), machine.input(edge), output);
    }
  };
  for (const StateId state : machine.states()) copy_state(state, state, residual_of(state));
  const StateId initial = residuals ? machine.initial_states()[0] : builder.add_state();
  if (!residuals) copy_state(initial, machine.initial_states()[0], word);
  builder.set_initial(initial);
  return std::move(builder).build();
}

}  // namespace codomata
